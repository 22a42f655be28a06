<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.perpwire</groupId>
    <artifactId>perpwire-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>perpwire-spec</artifactId>
  <name>Perpwire OpenAPI documents</name>
  <description>Self-contained OpenAPI and AsyncAPI documents for BHEX, ACE, DOEX and edgeX, with signing vectors and generator configurations.</description>

  <properties>
    <module.name>dev.perpwire.spec</module.name>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>${project.build.directory}/openapi</directory>
        <targetPath>dev/perpwire/spec/openapi</targetPath>
      </resource>
      <resource>
        <directory>${project.build.directory}/asyncapi</directory>
        <targetPath>dev/perpwire/spec/asyncapi</targetPath>
      </resource>
      <resource>
        <directory>${project.build.directory}/sandbox</directory>
        <targetPath>dev/perpwire/spec/sandbox</targetPath>
      </resource>
      <resource>
        <directory>generators</directory>
        <targetPath>dev/perpwire/spec/generators</targetPath>
      </resource>
      <resource>
        <directory>vectors</directory>
        <targetPath>dev/perpwire/spec/vectors</targetPath>
      </resource>
      <resource>
        <directory>..</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.perpwire.build.spec.BuildDocuments</mainClass>
              <includePluginDependencies>true</includePluginDependencies>
              <includeProjectDependencies>false</includeProjectDependencies>
              <arguments>
                <argument>${project.basedir}</argument>
                <argument>${project.build.directory}/openapi</argument>
                <argument>${project.build.directory}/asyncapi</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <!-- It describes no venue, so it stays out of the folder that clients are generated from. -->
            <id>bundle-sandbox-control</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.perpwire.build.spec.BuildDocuments</mainClass>
              <includePluginDependencies>true</includePluginDependencies>
              <includeProjectDependencies>false</includeProjectDependencies>
              <arguments>
                <argument>${project.basedir}/sandbox</argument>
                <argument>${project.build.directory}/sandbox</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>dev.perpwire</groupId>
            <artifactId>perpwire-build-tools</artifactId>
            <version>${project.version}</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <!-- The message is all that a failure here has to say. -->
              <trimStackTrace>true</trimStackTrace>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Writes the HTML reference to target/reference. -->
      <id>reference</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>reference</id>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>npm</executable>
                  <workingDirectory>${project.basedir}/tools</workingDirectory>
                  <commandlineArgs>run --silent reference</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
