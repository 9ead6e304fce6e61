<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.fairseek</groupId>
    <artifactId>fairseek-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>fairseek-testdata</artifactId>
  <description>Seeded generators, the naive model, the law checker and format fixtures.</description>

  <dependencies>
    <dependency>
      <groupId>io.fairseek</groupId>
      <artifactId>fairseek-store</artifactId>
    </dependency>
  </dependencies>
</project>
