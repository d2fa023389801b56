#define TEN(x) x x x x x x x x x x
const int many[] = {TEN(TEN(TEN(TEN(TEN(TEN(TEN(TEN(TEN(+1)))))))))};
