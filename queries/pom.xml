<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mobigraph</groupId>
    <artifactId>mobigraph-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mobigraph-queries</artifactId>
  <description>Cypher procedures, saved queries, and the server for Neo4j Browser.</description>

  <dependencies>
    <dependency>
      <groupId>org.mobigraph</groupId>
      <artifactId>mobigraph-graph</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mobigraph</groupId>
      <artifactId>mobigraph-catalog</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.neo4j.client</groupId>
      <artifactId>neo4j-browser</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mobigraph</groupId>
      <artifactId>mobigraph-model</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
