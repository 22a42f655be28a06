<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>boot-bot</artifactId>
  <version>1</version>
  <description>A user's project in which our BOM chooses our versions, and Spring Boot the rest.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.perpwire</groupId>
        <artifactId>perpwire-bom</artifactId>
        <version>${perpwire.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-dependencies</artifactId>
        <version>3.5.16</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.perpwire</groupId>
      <artifactId>perpwire-redis</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.perpwire</groupId>
      <artifactId>perpwire-sandbox</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
