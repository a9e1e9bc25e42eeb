@echo off
rem Starts modewatch. JAVA_HOME chooses the Java; JAVA_OPTS adds options for it, such as -Xmx2g.
setlocal
for %%D in ("%~dp0..") do set "DISTRIBUTION=%%~fD"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo modewatch: Java 17 or later is needed; install it, or set JAVA_HOME 1>&2
  exit /b 1
)

"%JAVA%" -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED ^
  "-Dmodewatch.distribution=%DISTRIBUTION%" %JAVA_OPTS% ^
  -cp "%DISTRIBUTION%\lib\*" org.modewatch.launcher.Main %*
exit /b %ERRORLEVEL%
