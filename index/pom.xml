<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.fairseek</groupId>
    <artifactId>fairseek-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>fairseek-index</artifactId>
  <description>Sets, tables, relations and dictionaries: building, sorting and merging them.</description>

  <dependencies>
    <dependency>
      <groupId>io.fairseek</groupId>
      <artifactId>fairseek-store</artifactId>
    </dependency>
    <dependency>
      <groupId>net.openhft</groupId>
      <artifactId>chronicle-bytes</artifactId>
    </dependency>
    <dependency>
      <groupId>net.openhft</groupId>
      <artifactId>chronicle-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
    </dependency>
    <dependency>
      <groupId>io.fairseek</groupId>
      <artifactId>fairseek-testdata</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
