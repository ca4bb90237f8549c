package io.hwspring.cloud.core.internal.session;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.ByteArrayHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.ResourceHttpMessageConverter;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.http.converter.json.Jackson2ObjectMapperBuilder;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The converters of a service's {@code RestClient}. Named one by one, so that an XML module cannot change what we send. */
final class BodyConverters {

    /** As in the typed clients, what is unset is not sent. A map's nulls are. */
    private static final JsonInclude.Value INCLUSION =
            JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS);

    /** A reply may lack any field. */
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .changeDefaultPropertyInclusion(usual -> INCLUSION)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    /** Some services label their JSON as text, or not at all. */
    private static final List<MediaType> JSON = List.of(
            MediaType.APPLICATION_JSON,
            new MediaType("application", "*+json"),
            MediaType.TEXT_PLAIN,
            MediaType.APPLICATION_OCTET_STREAM);

    private static final List<AbstractHttpMessageConverter<Object>> FOR_JSON = forJson();

    private BodyConverters() {}

    static List<HttpMessageConverter<?>> all() {
        StringHttpMessageConverter text = new StringHttpMessageConverter(StandardCharsets.UTF_8);
        text.setSupportedMediaTypes(List.of(MediaType.APPLICATION_JSON, MediaType.ALL));
        List<HttpMessageConverter<?>> all =
                new ArrayList<>(List.of(new ByteArrayHttpMessageConverter(), text, new ResourceHttpMessageConverter()));
        all.addAll(FOR_JSON);
        return all;
    }

    /** An application on Spring 6 has written its classes for Jackson 2, whose trees and serializers Jackson 3 ignores. */
    private static List<AbstractHttpMessageConverter<Object>> forJson() {
        List<AbstractHttpMessageConverter<Object>> converters;
        if (isPresent("org.springframework.http.converter.json.JacksonJsonHttpMessageConverter")) {
            converters = List.of(Spring7.converter());
        } else if (isPresent("com.fasterxml.jackson.databind.ObjectMapper")) {
            converters = List.of(
                    new Jackson3Converter(MAPPER, type -> type.getTypeName().contains("tools.jackson.")),
                    Jackson2.converter());
        } else {
            converters = List.of(new Jackson3Converter(MAPPER, type -> true));
        }
        converters.forEach(converter -> converter.setSupportedMediaTypes(JSON));
        return converters;
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, BodyConverters.class.getClassLoader());
    }

    /** A class of its own, so that it is loaded only where it links. */
    private static final class Spring7 {

        static AbstractHttpMessageConverter<Object> converter() {
            return new JacksonJsonHttpMessageConverter(MAPPER);
        }
    }

    /** A class of its own, so that it is loaded only where it links. */
    @SuppressWarnings("removal") // Spring 7 is giving up Jackson 2, and never comes here.
    private static final class Jackson2 {

        static AbstractHttpMessageConverter<Object> converter() {
            return new MappingJackson2HttpMessageConverter(Jackson2ObjectMapperBuilder.json()
                    .featuresToDisable(
                            SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                            SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                    .serializationInclusion(INCLUSION)
                    .build());
        }
    }
}
