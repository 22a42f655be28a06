<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.perpwire</groupId>
    <artifactId>perpwire-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>perpwire-cli</artifactId>
  <name>Perpwire command line</name>
  <description>Looks at a venue, trades on it, gets out, and checks it.</description>

  <properties>
    <module.name>dev.perpwire.cli</module.name>
    <maven.deploy.skip>true</maven.deploy.skip>
    <runnable.jar>${project.build.directory}/perpwire.jar</runnable.jar>
    <!-- Tests of the jar that are tagged "slow" run in the profile ci. -->
    <jar.excludedGroups>slow</jar.excludedGroups>
    <!-- Tests tagged "shared" read reference material from outside the project, in the profile ci. -->
    <excludedGroups>shared</excludedGroups>
    <!-- Picocli sets these fields before a command runs. -->
    <errorprone>-Xplugin:ErrorProne -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine</errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.perpwire</groupId>
      <artifactId>perpwire</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.perpwire</groupId>
      <artifactId>perpwire-sandbox</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.perpwire</groupId>
      <artifactId>perpwire-drift</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${runnable.jar}</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <!-- Bouncy Castle's signature does not hold for this jar. -->
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- Only the curves and hashes are used. The rest would double the jar. -->
                  <artifact>org.bouncycastle:*</artifact>
                  <excludes>
                    <exclude>org/bouncycastle/jcajce/**</exclude>
                    <exclude>org/bouncycastle/jce/**</exclude>
                    <exclude>org/bouncycastle/pqc/**</exclude>
                    <exclude>META-INF/services/**</exclude>
                  </excludes>
                </filter>
                <!-- One copy of each licence. -->
                <filter>
                  <artifact>dev.perpwire:*</artifact>
                  <excludes>
                    <exclude>META-INF/LICENSE</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.slf4j:slf4j-nop</artifact>
                  <excludes>
                    <exclude>META-INF/LICENSE.txt</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LICENSE</resource>
                  <file>${project.basedir}/../LICENSE</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.perpwire.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <perpwire.shared>${maven.multiModuleProjectDirectory}/../shared</perpwire.shared>
          </systemPropertyVariables>
        </configuration>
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
              <excludedGroups>${jar.excludedGroups}</excludedGroups>
              <systemPropertyVariables>
                <perpwire.jar>${runnable.jar}</perpwire.jar>
                <perpwire.version>${project.version}</perpwire.version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>ci</id>
      <properties>
        <jar.excludedGroups>none</jar.excludedGroups>
        <excludedGroups>none</excludedGroups>
      </properties>
    </profile>
    <profile>
      <!-- .ci/run sets this where the reference material is absent. -->
      <id>without-shared</id>
      <activation>
        <property>
          <name>perpwire.shared.skip</name>
        </property>
      </activation>
      <properties>
        <excludedGroups>shared</excludedGroups>
      </properties>
    </profile>
  </profiles>
</project>
