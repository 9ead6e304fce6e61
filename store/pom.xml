<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.fairseek</groupId>
    <artifactId>fairseek-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>fairseek-store</artifactId>
  <description>The Seek contract, key columns, kernels, mapped segments and commits.</description>

  <properties>
    <!-- javac refuses add-reads together with a release. -->
    <maven.compiler.release/>
    <maven.compiler.source>25</maven.compiler.source>
    <maven.compiler.target>25</maven.compiler.target>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Not a "requires": that would make users' compilers warn of an incubating module. -->
          <compilerArgs combine.children="append">
            <arg>${vector.flags}</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>--add-reads=io.fairseek.store=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
