<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>power-law</artifactId>
  <version>1.0.0</version>

  <properties>
    <!-- The installation to build against. On another machine: mvn package -Dheadrace.home=DIR -->
    <headrace.home>${project.basedir}/../..</headrace.home>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.headrace</groupId>
      <artifactId>api</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${headrace.home}/bundles/api.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>

    <!-- The plugin's own library: bnd.bnd copies it into the jar. -->
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
      <version>4.0.3</version>
    </dependency>

    <!-- For tests only. -->
    <dependency>
      <groupId>org.headrace</groupId>
      <artifactId>testkit</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${headrace.home}/sdk/testkit.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>in-a-checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../dist/pom.xml</exists>
        </file>
      </activation>
      <properties>
        <headrace.home>${project.basedir}/../../dist/target/headrace</headrace.home>
      </properties>
    </profile>
  </profiles>
</project>
