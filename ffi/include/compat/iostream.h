/* The streams of C++ before it had namespaces. */
#include <iostream>
using namespace std;
