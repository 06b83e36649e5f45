<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tonebench</groupId>
    <artifactId>org.tonebench.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tonebench.archives</artifactId>
  <packaging>pom</packaging>
  <description>Packs the archives, and tests them unpacked.</description>
  <properties>
    <archive>${project.build.directory}/tonebench</archive>
    <commandline>../org.tonebench.commandline/target/tonebench</commandline>
    <products>../org.tonebench.product/target/products/tonebench</products>
  </properties>
  <dependencies>
    <!-- For the order alone. -->
    <dependency>
      <groupId>org.tonebench</groupId>
      <artifactId>org.tonebench.commandline</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.tonebench</groupId>
      <artifactId>org.tonebench.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>pack</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <tar destfile="${archive}-cli.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="${commandline}" prefix="tonebench" excludes="tonebench"/>
                  <tarfileset dir="${commandline}" prefix="tonebench" includes="tonebench" filemode="755"/>
                </tar>
                <tar destfile="${archive}-linux-x86_64.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="${commandline}" prefix="tonebench" excludes="tonebench"/>
                  <tarfileset dir="${commandline}" prefix="tonebench" includes="tonebench" filemode="755"/>
                  <tarfileset dir="${products}/linux/gtk/x86_64" prefix="tonebench/workbench"/>
                </tar>
                <tar destfile="${archive}-macos-aarch64.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="${commandline}" prefix="tonebench" excludes="tonebench"/>
                  <tarfileset dir="${commandline}" prefix="tonebench" includes="tonebench" filemode="755"/>
                  <tarfileset dir="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" prefix="tonebench/workbench"/>
                </tar>
                <zip destfile="${archive}-windows-x86_64.zip">
                  <zipfileset dir="${commandline}" prefix="tonebench" excludes="tonebench"/>
                  <zipfileset dir="${commandline}" prefix="tonebench" includes="tonebench" filemode="755"/>
                  <zipfileset dir="${products}/win32/win32/x86_64" prefix="tonebench/workbench"/>
                </zip>
                <zip destfile="${archive}-p2.zip" basedir="../org.tonebench.product/target/repository"/>
                <delete dir="${project.build.directory}/from-p2"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>install-from-the-archive-alone</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>jar:${project.baseUri}target/tonebench-p2.zip!/</repositories>
              <installIUs>tonebench</installIUs>
              <destination>${project.build.directory}/from-p2</destination>
              <profile>Tonebench</profile>
              <p2os>linux</p2os>
              <p2ws>gtk</p2ws>
              <p2arch>x86_64</p2arch>
              <roaming>true</roaming>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <executions>
          <execution>
            <id>compile-tests</id>
            <goals>
              <goal>testCompile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>unpacked</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
