package io.hwspring.cloud.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.obs.ObsClient;
import io.hwspring.cloud.test.AutoConfigureHuaweiCloudEmulator;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.core.io.Resource;
import org.springframework.core.io.WritableResource;

/** {@code obs://} in a web application, where an unknown location would be one of the servlet context. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "spring.web.resources.static-locations=obs://demo/site/")
@AutoConfigureHuaweiCloudEmulator
class ObsLocationTest {

    @Value("${local.server.port}")
    int port;

    @Value("obs://demo/some/[x]")
    Resource resource;

    @Autowired
    ObsClient obs;

    private HttpURLConnection get(String path) throws IOException {
        return (HttpURLConnection)
                URI.create("http://127.0.0.1:" + port + path).toURL().openConnection();
    }

    @Test
    void aValueIsAWritableResource() {
        assertThat(resource).isInstanceOf(WritableResource.class);
        assertThat(resource.getFilename()).isEqualTo("[x]");
    }

    @Test
    void aStaticLocationServesItsFolderAlone() throws IOException {
        obs.buckets().create("demo");
        obs.objects().put("demo", "site/index.html", "home");
        obs.objects().put("demo", "site/a b/中.txt", "0123456789");
        obs.objects().put("demo", "secret.txt", "no");

        assertThat(get("/index.html").getInputStream()).hasContent("home");
        HttpURLConnection range = get("/a%20b/%E4%B8%AD.txt");
        range.setRequestProperty("Range", "bytes=2-4");
        assertThat(range.getInputStream()).hasContent("234");
        assertThat(get("/absent.html").getResponseCode()).isEqualTo(404);
        assertThat(get("/a/%2E%2E/%2E%2E/secret.txt").getResponseCode()).isBetween(400, 404);
    }
}
