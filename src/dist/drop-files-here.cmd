@echo off
rem On Windows, drag STEP files or a folder onto this file to see their report in the browser.
if "%~1"=="" goto explain
call "%~dp0bin\step-check.cmd" --open -- %*
goto end
:explain
echo Drag STEP files or a folder onto drop-files-here.cmd to check them.
:end
pause
