@echo off
rem Starts mobigraph. Settings: JAVA_HOME, MOBIGRAPH_HEAP (such as 8g), JAVA_OPTS, MOBIGRAPH_DB.
setlocal

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
"%java%" -version <nul >nul 2>&1
if errorlevel 1 (
  echo Error: mobigraph needs Java 17 or newer. Install it, or point JAVA_HOME to it. 1>&2
  exit /b 1
)

set "flags=-XX:+UseParallelGC -XX:-UsePerfData -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions"
set "flags=%flags% --sun-misc-unsafe-memory-access=allow -XX:MaxRAMPercentage=60 -XX:Tier4BackEdgeThreshold=1000000"
if defined MOBIGRAPH_HEAP set "flags=%flags% -Xmx%MOBIGRAPH_HEAP%"

rem mobigraph writes UTF-8. Without the redirection, chcp would swallow piped input.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
chcp 65001 <nul >nul
"%java%" %flags% %JAVA_OPTS% -jar "%~dp0..\lib\mobigraph.jar" %*
set "status=%errorlevel%"
if defined page chcp %page% <nul >nul
exit /b %status%
