<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by the Maven profile "installer", after target/lotwise.jar is built. -->
<project default="installer" xmlns:if="ant:if">
  <condition property="system" value="windows"><os family="windows"/></condition>
  <condition property="system" value="macos" else="linux"><os family="mac"/></condition>
  <condition property="debian"><equals arg1="${system}" arg2="linux"/></condition>
  <!-- Java 21 replaced jlink's numbered levels. -->
  <condition property="compression" value="zip-0" else="1"><javaversion atleast="21"/></condition>
  <property name="work" location="target/packaging"/>
  <property name="out" location="target/installer"/>

  <macrodef name="jpackage">
    <element name="more" implicit="true"/>
    <sequential>
      <exec executable="${java.home}/bin/jpackage" failonerror="true">
        <arg line="--name Lotwise --vendor Lotwise --main-jar lotwise.jar"/>
        <!-- On few cores it reads large files faster than the default collector. -->
        <arg line="--java-options -XX:+UseParallelGC"/>
        <arg value="--app-version"/><arg value="${version}"/>
        <arg value="--description"/><arg value="${description}"/>
        <arg value="--input"/><arg file="${work}/input"/>
        <arg value="--runtime-image"/><arg file="${work}/runtime"/>
        <arg value="--dest"/><arg file="${out}"/>
        <arg value="@src/packaging/${system}/image.args"/>
        <more/>
      </exec>
    </sequential>
  </macrodef>

  <target name="installer">
    <delete dir="${work}"/>
    <delete dir="${out}"/>
    <copy todir="${work}/input">
      <fileset dir="target" includes="lotwise.jar"/>
      <fileset dir="." includes="LICENSE THIRD-PARTY.md sample-instances/*"/>
    </copy>
    <!-- jdk.charsets has the legacy code pages of CSV files, and jdk.localedata each region's decimal mark. -->
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.desktop,java.logging,jdk.charsets,jdk.localedata,jdk.unsupported"/>
      <arg line="--strip-debug --no-header-files --no-man-pages --compress ${compression}"/>
      <arg value="--output"/><arg file="${work}/runtime"/>
    </exec>
    <!-- Class-data sharing: an archive of the classes that the usual work loads shortens every start. -->
    <mkdir dir="${work}/training"/>
    <java classname="org.lotwise.ui.ClassListRun" classpath="${test.classpath}" fork="true" failonerror="true"
          output="${work}/training.log">
      <jvmarg line="${headless.options}"/>
      <jvmarg value="-XX:DumpLoadedClassList=${work}/input/classes.list"/>
      <arg file="${work}/training"/>
    </java>
    <!-- JDK 17 crashes on archiving a lambda for one of picocli's Java 5 interfaces. -->
    <replaceregexp file="${work}/input/classes.list" match="(?m)^@lambda-proxy.*picocli.*\R" replace="" flags="g"/>
    <!-- It can hold the jar's classes only if it is made where the jar stays, as the Debian package does on installing. -->
    <exec executable="${work}/runtime/bin/java" failonerror="true" output="${work}/archive.log">
      <arg value="-Xshare:dump"/>
      <arg value="-XX:SharedClassListFile=${work}/input/classes.list"/>
    </exec>
    <jpackage>
      <arg line="--type app-image"/>
    </jpackage>
    <delete file="${work}/runtime/lib/server/classes.jsa" if:set="debian"/>
    <jpackage>
      <arg line="--license-file LICENSE"/>
      <arg value="@src/packaging/${system}/installer.args"/>
    </jpackage>
  </target>
</project>
