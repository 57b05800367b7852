@echo off
rem Runs Maven: the installed one if it is 3.8.7 or newer, else the release pinned in .mvn\maven.properties.
rem MVNW_URL replaces the address that the release is downloaded from.
setlocal

call mvn --batch-mode --version 2>nul | findstr /r /c:"Maven 3\.8\.[7-9]" /c:"Maven 3\.9\." /c:"Maven 3\.[1-9][0-9]\." /c:"Maven [4-9]\." >nul
if errorlevel 1 goto pinned
call mvn %*
exit /b %errorlevel%

:pinned
for /f "usebackq tokens=1,2 delims==" %%a in ("%~dp0.mvn\maven.properties") do if "%%a"=="version" set "version=%%b"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "release=%MAVEN_USER_HOME%\wrapper\apache-maven-%version%"
if exist "%release%" goto run

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" "%~dp0.mvn\InstallMaven.java" "%~dp0.mvn\maven.properties" "%release%"
if errorlevel 1 exit /b 1

:run
call "%release%\bin\mvn.cmd" %*
exit /b %errorlevel%
