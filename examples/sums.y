%token NUM
%left '+'
%%
sum : sum '+' sum
    | '-' sum
    | NUM
    ;
