<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.perpwire</groupId>
    <artifactId>perpwire-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>perpwire-generated</artifactId>
  <name>Perpwire generated client</name>
  <description>Models and Retrofit interfaces generated from the Perpwire OpenAPI documents.</description>

  <properties>
    <module.name>dev.perpwire.generated</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.squareup.retrofit2</groupId>
      <artifactId>retrofit</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.perpwire</groupId>
      <artifactId>perpwire-spec</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
