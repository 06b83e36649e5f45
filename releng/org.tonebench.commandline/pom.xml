<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tonebench</groupId>
    <artifactId>org.tonebench.parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tonebench.commandline</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>Lays out the command line, with its bundles on a flat class path, in target/tonebench.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <optionalDependencies>ignore</optionalDependencies>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>lay-out</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/tonebench"/>
                <java sourcefile="src/org/tonebench/commandline/Unsigned.java" fork="true" failonerror="true">
                  <arg file="${project.build.directory}/repository/plugins"/>
                  <arg file="${project.build.directory}/tonebench/lib"/>
                </java>
                <copy todir="${project.build.directory}/tonebench">
                  <fileset dir="launchers"/>
                  <fileset dir="${maven.multiModuleProjectDirectory}" includes="README.md,CONTRIBUTING.md,docs/**,examples/**"/>
                </copy>
                <mkdir dir="${project.build.directory}/tonebench/dropins"/>
                <chmod file="${project.build.directory}/tonebench/tonebench" perm="755"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
