<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.exactsdp</groupId>
    <artifactId>exactsdp</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>generators</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.exactsdp</groupId>
      <artifactId>solver</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
