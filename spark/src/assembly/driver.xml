<?xml version="1.0" encoding="UTF-8"?>
<!-- The models and their libraries in one jar. Everything else comes from the user's Spark. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>driver</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <unpack>true</unpack>
      <includes>
        <include>org.mobigraph:*</include>
        <include>org.jgrapht:*</include>
        <include>org.apache.commons:commons-rng-*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
