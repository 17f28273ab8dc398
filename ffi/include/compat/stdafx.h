/* Visual Studio's default precompiled header, for a program that came without its own. */
#include <stdio.h>
#include <tchar.h>
