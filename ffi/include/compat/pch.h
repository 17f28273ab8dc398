/* Visual Studio's later precompiled header, which is empty by default. */
