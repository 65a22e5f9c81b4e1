/* examples/json.cfg for Bison. */
%code { int yylex(void); void yyerror(const char *); }
%token STRING NUMBER WORD
%%
value: '{' '}' | '{' members '}' | '[' ']' | '[' values ']' | STRING | NUMBER | WORD;
members: member | members ',' member;
member: STRING ':' value;
values: value | values ',' value;
%%
void yyerror(const char *message) { (void)message; }
int main(void) { return yyparse(); }
