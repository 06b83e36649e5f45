<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tonebench</groupId>
    <artifactId>org.tonebench.bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.tonebench.model</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <!-- For the order alone: code generation comes first. -->
    <dependency>
      <groupId>org.tonebench</groupId>
      <artifactId>org.tonebench.codegen</artifactId>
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
  </dependencies>
</project>
