<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.hwspring.cloud</groupId>
    <artifactId>huaweicloud-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>huaweicloud-bom</artifactId>
  <packaging>pom</packaging>
  <description>One version for all artifacts of the Spring Boot starter for Huawei Cloud</description>

  <properties>
    <unpublished>false</unpublished>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.hwspring.cloud</groupId>
        <artifactId>huaweicloud-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.hwspring.cloud</groupId>
        <artifactId>huaweicloud-services</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.hwspring.cloud</groupId>
        <artifactId>huaweicloud-emulator</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.hwspring.cloud</groupId>
        <artifactId>huaweicloud-spring-boot-autoconfigure</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.hwspring.cloud</groupId>
        <artifactId>huaweicloud-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.hwspring.cloud</groupId>
        <artifactId>huaweicloud-spring-boot-test</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Only the list above is published. The parent's would force our Spring Boot version on the application. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <dependencyManagement>extended_interpolate</dependencyManagement>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
