%option noyywrap noinput nounput
%{
#include "parser.h"
%}
%%
[ \t\r\n]+|#.* ;
print return PRINT;
if return IF;
else return ELSE;
while return WHILE;
== return EQUAL;
[A-Za-z_][A-Za-z0-9_]* return ID;
[0-9]+ return NUMBER;
\"[^"\n]*\" return STRING;
. return yytext[0];
