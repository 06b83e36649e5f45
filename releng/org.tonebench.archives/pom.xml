<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tonebench</groupId>
    <artifactId>org.tonebench.parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tonebench.archives</artifactId>
  <packaging>pom</packaging>
  <description>Packs the archives, and tests them unpacked.</description>
  <properties>
    <!-- A test holds this to what the launcher says. -->
    <release>1.1.0</release>
    <archive>${project.build.directory}/tonebench-${release}</archive>
    <lists>${project.build.directory}/lists</lists>
    <own-java>${project.build.directory}/java</own-java>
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
                <macrodef name="list-libraries">
                  <attribute name="for"/>
                  <attribute name="plugins"/>
                  <sequential>
                    <java sourcefile="src/org/tonebench/archives/ThirdPartyList.java" fork="true" failonerror="true">
                      <arg file="${maven.multiModuleProjectDirectory}/targetplatform/tonebench.target"/>
                      <arg file="${settings.localRepository}"/>
                      <arg file="${lists}/@{for}/THIRD-PARTY.txt"/>
                      <arg file="${commandline}/lib"/>
                      <arg file="@{plugins}"/>
                    </java>
                  </sequential>
                </macrodef>
                <list-libraries for="cli" plugins="${commandline}/lib"/>
                <list-libraries for="linux" plugins="${products}/linux/gtk/x86_64/plugins"/>
                <list-libraries for="macos" plugins="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse/plugins"/>
                <list-libraries for="windows" plugins="${products}/win32/win32/x86_64/plugins"/>
                <list-libraries for="p2" plugins="../org.tonebench.product/target/repository/plugins"/>
                <!-- jlink makes a Java for the system that it runs on, so elsewhere the archive gets none. -->
                <delete dir="${own-java}"/>
                <exec executable="${java.home}/bin/jlink" os="Linux" failonerror="true">
                  <arg line="--add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.httpserver,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
                  <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages"/>
                  <arg value="--output"/>
                  <arg file="${own-java}"/>
                </exec>
                <mkdir dir="${own-java}"/>
                <tar destfile="${archive}-cli.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="${commandline}" prefix="tonebench" excludes="tonebench"/>
                  <tarfileset dir="${commandline}" prefix="tonebench" includes="tonebench" filemode="755"/>
                  <tarfileset dir="${lists}/cli" prefix="tonebench"/>
                </tar>
                <tar destfile="${archive}-linux-x86_64.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="${commandline}" prefix="tonebench" excludes="tonebench"/>
                  <tarfileset dir="${commandline}" prefix="tonebench" includes="tonebench" filemode="755"/>
                  <tarfileset dir="${products}/linux/gtk/x86_64" prefix="tonebench/workbench"/>
                  <tarfileset dir="${lists}/linux" prefix="tonebench"/>
                  <tarfileset dir="${own-java}" prefix="tonebench/java" excludes="bin/*,lib/jspawnhelper"/>
                  <tarfileset dir="${own-java}" prefix="tonebench/java" includes="bin/*,lib/jspawnhelper" filemode="755"/>
                </tar>
                <tar destfile="${archive}-macos-aarch64.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="${commandline}" prefix="tonebench" excludes="tonebench"/>
                  <tarfileset dir="${commandline}" prefix="tonebench" includes="tonebench" filemode="755"/>
                  <tarfileset dir="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" prefix="tonebench/workbench"/>
                  <tarfileset dir="${lists}/macos" prefix="tonebench"/>
                </tar>
                <zip destfile="${archive}-windows-x86_64.zip">
                  <zipfileset dir="${commandline}" prefix="tonebench" excludes="tonebench"/>
                  <zipfileset dir="${commandline}" prefix="tonebench" includes="tonebench" filemode="755"/>
                  <zipfileset dir="${products}/win32/win32/x86_64" prefix="tonebench/workbench"/>
                  <zipfileset dir="${lists}/windows" prefix="tonebench"/>
                </zip>
                <zip destfile="${archive}-p2.zip" basedir="../org.tonebench.product/target/repository">
                  <fileset dir="${lists}/p2"/>
                </zip>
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
              <repositories>jar:${project.baseUri}target/tonebench-${release}-p2.zip!/</repositories>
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
            <configuration>
              <systemPropertyVariables>
                <tonebench.release>${release}</tonebench.release>
              </systemPropertyVariables>
            </configuration>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
