<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.perpwire</groupId>
    <artifactId>perpwire-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>perpwire-bom</artifactId>
  <packaging>pom</packaging>
  <name>Perpwire BOM</name>
  <description>One version for all of Perpwire's artifacts.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.perpwire</groupId>
        <artifactId>perpwire</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.perpwire</groupId>
        <artifactId>perpwire-generated</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.perpwire</groupId>
        <artifactId>perpwire-redis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.perpwire</groupId>
        <artifactId>perpwire-sandbox</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.perpwire</groupId>
        <artifactId>perpwire-spec</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <!-- Published without its parent, whose versions of other libraries it would force on all who import it. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
            <configuration>
              <flattenMode>bom</flattenMode>
              <pomElements>
                <properties>remove</properties>
              </pomElements>
              <updatePomFile>true</updatePomFile>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
