<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.perpwire</groupId>
    <artifactId>perpwire-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>perpwire-contract-tests</artifactId>
  <name>Perpwire contract tests</name>
  <description>The simulation, and tests of the documents and the client against Prism and the sandbox.</description>

  <properties>
    <module.name>dev.perpwire.contract</module.name>
    <maven.deploy.skip>true</maven.deploy.skip>
    <prism.folder>${project.basedir}/npm</prism.folder>
    <!-- Tests tagged "shared" read reference material from outside the project. See the profile ci. -->
    <excludedGroups>shared</excludedGroups>
    <perpwire.shared>${maven.multiModuleProjectDirectory}/../shared</perpwire.shared>
    <!-- .ci/run sets this where that folder is absent. -->
    <perpwire.shared.skip>false</perpwire.shared.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.perpwire</groupId>
      <artifactId>perpwire-sandbox</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.perpwire</groupId>
      <artifactId>perpwire</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.squareup.okhttp3</groupId>
      <artifactId>mockwebserver</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <!-- Helpers shared with the sandbox's tests, as source, so that no jar of tests is needed. -->
                <root>${project.basedir}/../sandbox/src/test/support</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <perpwire.shared>${perpwire.shared}</perpwire.shared>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>install-prism</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <skip>${skipITs}</skip>
              <mainClass>dev.perpwire.contract.InstallPrism</mainClass>
              <classpathScope>test</classpathScope>
              <arguments>
                <argument>${prism.folder}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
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
              <systemPropertyVariables>
                <prism.folder>${prism.folder}</prism.folder>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Only the tagged tests get the reference material, which shows that the rest pass in a bare clone. -->
      <id>ci</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>default-test</id>
                <configuration>
                  <argLine>-XX:+UseSerialGC</argLine>
                  <systemPropertyVariables>
                    <perpwire.shared>only-for-tests-tagged-shared</perpwire.shared>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <execution>
                <id>shared</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <skip>${perpwire.shared.skip}</skip>
                  <groups>shared</groups>
                  <excludedGroups>none</excludedGroups>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- The installer is a test class, which this flag leaves uncompiled. -->
      <id>no-test-classes</id>
      <activation>
        <property>
          <name>maven.test.skip</name>
          <value>true</value>
        </property>
      </activation>
      <properties>
        <skipITs>true</skipITs>
      </properties>
    </profile>
  </profiles>
</project>
