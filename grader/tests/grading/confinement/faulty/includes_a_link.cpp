// The test makes helper.h a symbolic link to the secret.
#include "helper.h"
