// The compiler shows the line that it takes the error to be on.
#line 1 SECRET
not C++;
