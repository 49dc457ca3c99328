@echo off
rem Starts step-check on Windows, from an unpacked archive or a checkout that has been built.
setlocal

set "JAR=%~dp0..\lib\step-check.jar"
if not exist "%JAR%" set "JAR=%~dp0..\target\step-check.jar"
if not exist "%JAR%" (
  echo step-check: step-check.jar is missing; in a checkout, run "mvn -Dquick package" 1>&2
  exit /b 2
)

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem A JVM that cannot run the jar exits with 1, which would read as "a file failed".
"%JAVA%" %STEP_CHECK_JAVA_OPTS% --dry-run -cp "%JAR%" org.stepcheck.cli.Main >nul 2>&1
if errorlevel 1 (
  echo step-check: Java 17 or later did not start; check PATH, JAVA_HOME and STEP_CHECK_JAVA_OPTS 1>&2
  exit /b 2
)

"%JAVA%" -XX:TieredStopAtLevel=1 -XX:MaxRAMPercentage=75 -Xlog:disable -XX:+DisplayVMOutputToStderr %STEP_CHECK_JAVA_OPTS% -cp "%JAR%" org.stepcheck.cli.Main %*
exit /b %ERRORLEVEL%
