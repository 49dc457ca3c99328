@echo off
rem Starts step-check on Windows, from a download or a checkout that has been built.
rem docs/contributing/launcher.md explains the flags.
setlocal

set "JAR=%~dp0..\lib\step-check.jar"
if not exist "%JAR%" set "JAR=%~dp0..\target\step-check.jar"
if not exist "%JAR%" (
  echo step-check: step-check.jar is missing; unpack the whole download, or in a checkout run "mvn -Dquick package" 1>&2
  exit /b 2
)

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java.exe"

rem A JVM that fails exits with 1, which would read as "a file failed". So Main adds 100 to its status.
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:MaxRAMPercentage=75 -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+SuppressFatalErrorMessage -XX:-CreateCoredumpOnCrash %STEP_CHECK_JAVA_OPTS% -Dstepcheck.launcher=0 "-Dstepcheck.launcher.path=%~dp0step-check" -cp "%JAR%" org.stepcheck.cli.Main %*
if %ERRORLEVEL% equ 100 exit /b 0
if %ERRORLEVEL% equ 101 exit /b 1
if %ERRORLEVEL% equ 102 exit /b 2
echo step-check: Java 17 or later did not run to the end; check PATH, JAVA_HOME, JAVA_TOOL_OPTIONS and STEP_CHECK_JAVA_OPTS 1>&2
exit /b 2
