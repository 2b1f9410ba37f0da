<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ramify</groupId>
    <artifactId>ramify-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ramify-web</artifactId>
  <description>The page, the report that shares its code, and the HTTP routes</description>

  <dependencies>
    <dependency>
      <groupId>dev.ramify</groupId>
      <artifactId>ramify-proto</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ramify</groupId>
      <artifactId>ramify-model</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ramify</groupId>
      <artifactId>ramify-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java-util</artifactId>
    </dependency>
    <dependency>
      <groupId>com.linecorp.armeria</groupId>
      <artifactId>armeria</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>leaflet</artifactId>
      <version>1.9.4</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ramify</groupId>
      <artifactId>ramify-model</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../examples/riverton</directory>
        <targetPath>dev/ramify/web/page/example</targetPath>
        <excludes>
          <exclude>*.py</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
