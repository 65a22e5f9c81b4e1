/* examples/tiny.cfg for Bison's GLR parser, which follows both readings of an `else` and then chooses. */
%glr-parser
%code { int yylex(void); void yyerror(const char *); }
%code { static int either(int first, int second) { (void)second; return first; } }
%token ID NUMBER STRING PRINT IF ELSE WHILE EQUAL
%%
program: statement | program statement;
statement: ID '=' test ';' | PRINT test ';' | WHILE '(' test ')' statement %merge <either> | '{' program '}'
  | IF '(' test ')' statement %merge <either>
  | IF '(' test ')' statement ELSE statement %merge <either>;
test: sum | sum '<' sum | sum EQUAL sum;
sum: term | sum '+' term | sum '-' term;
term: factor | term '*' factor | term '/' factor;
factor: ID | NUMBER | STRING | '(' test ')';
%%
void yyerror(const char *message) { (void)message; }
int main(void) { return yyparse(); }
