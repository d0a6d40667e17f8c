// T-SQL, written so that nearly every decision takes one token. Operators are a flat list, to which the tree
// builder gives precedence; functions and types are names. Semicolons are optional in T-SQL, so the end of a nested
// statement could only be found by searching ahead: IF, ELSE, WHILE and the head of a routine are therefore
// statements of their own here, and the builder gives each the statements that belong to it.
parser grammar TsqlParser;

options { tokenVocab = TsqlLexer; }

batch : statements EOF;

statements : (statement | SEMICOLON)*;

statement
    : BEGIN statements END                                                           # blockStatement
    | BEGIN_TRY statements END_TRY SEMICOLON* BEGIN_CATCH statements END_CATCH       # tryStatement
    | (IF | WHILE) expression                                                        # conditionHead
    | ELSE                                                                           # elseHead
    | commonTables? (select (setOperator queryTerm)* queryTail | write)              # dataStatement
    | STATEMENT_OPEN query RIGHT_PAREN (setOperator queryTerm)* queryTail            # enclosedQuery
    | DECLARE (declaration (COMMA declaration)* | name name* cursorDefinition)       # declareStatement
    | SET VARIABLE ((EQUAL | COMPOUND) (expression | cursorDefinition) | suffix+)    # setVariable
    | SET setting (COMMA setting)* settingValue*                                     # setOption
    | execute                                                                        # executeStatement
    | (BREAK | CONTINUE | GOTO name)                                                 # jumpStatement
    | LABEL_NAME                                                                     # labelStatement
    | RETURN expression?                                                             # returnStatement
    | PRINT expression                                                               # printStatement
    | THROW expressions?                                                             # throwStatement
    | RAISERROR (LEFT_PAREN expressions RIGHT_PAREN (WITH name (COMMA name)*)? | atom expression) # raiseStatement
    | (BEGIN DISTRIBUTED? | SAVE) (TRAN | TRANSACTION) (name | VARIABLE)? (WITH WORD STRING?)? # beginTransaction
    | (COMMIT | ROLLBACK) (WORK | (TRAN | TRANSACTION) (name | VARIABLE)?)? (WITH group)? # endTransaction
    | (OPEN | CLOSE | DEALLOCATE) cursorName                                         # cursorStatement
    | FETCH (name term? FROM | FROM)? cursorName (INTO VARIABLE (COMMA VARIABLE)*)?  # fetchStatement
    | WAITFOR WORD expression                                                        # waitStatement
    | (READTEXT | UPDATETEXT | WRITETEXT) objectName VARIABLE (WITH WORD | atom | VARIABLE)* # textStatement
  | USE name                                                                       # useStatement
    | (CREATE (OR ALTER)? | ALTER) (procedure | functionHead | trigger | view)       # moduleStatement
    | definition                                                                     # definitionStatement
    | OTHER_STATEMENT                                                                # otherStatement
    ;

// Names and types ---------------------------------------------------------------------------------------------

name
    : WORD | QUOTED_NAME
    | APPLY | FOLLOWING | IDENTITY | INCLUDE | MATCHED | NEXT | NO | OFFSET | ONLY | OUT | OUTPUT | PARTITION
    | PRECEDING | PRECISION | RANGE | READONLY | RETURNS | ROW | ROWS | SEQUENCE | SYNONYM | TIES | TYPE | VALUE
    | VARYING | WORK
    ;

objectName : DOT* name (DOT+ name)*;

nameList : LEFT_PAREN objectName (COMMA objectName)* RIGHT_PAREN;

typeName
  : (NATIONAL? objectName | CURSOR) (PRECISION | VARYING)? (LEFT_PAREN typeArgument (COMMA typeArgument)* RIGHT_PAREN)?;

typeArgument : NUMBER | objectName+;

// Any tokens, with their parentheses balanced.
group : (LEFT_PAREN | QUERY_OPEN) (~(LEFT_PAREN | QUERY_OPEN | RIGHT_PAREN | SEMICOLON) | group)* RIGHT_PAREN;

// Expressions -------------------------------------------------------------------------------------------------

// Conditions are expressions too. BETWEEN ... AND and LIKE ... ESCAPE are each two operators here, and the "=" of
// an alias or an assignment is one.
expression : term (operator term | test)*;

expressions : expression (COMMA expression)*;

operator
    : OR | AND | PLUS | DASH | STAR | OPERATOR | ESCAPE | COLLATE | COMPOUND
    | (EQUAL | COMPARISON) (ANY | SOME | ALL)?
    | NOT? (IN | BETWEEN | LIKE)
    | IS NOT? DISTINCT FROM
    | AT WORD WORD
    ;

test : IS NOT? NULL;

term : prefixes+=(NOT | PLUS | DASH | TILDE)* (atom | primary suffix*);

atom : NUMBER | STRING | MONEY | BINARY | NULL | DEFAULT | STAR;

primary
    : name                                                                           # namePrimary
    | VARIABLE                                                                       # variablePrimary
    | LEFT_PAREN expressions? RIGHT_PAREN                                            # parenthesis
    | EXISTS? subquery                                                               # queryPrimary
    | EXISTS LEFT_PAREN expression RIGHT_PAREN                                       # enclosedExists
    | CASE operand=expression? (WHEN tests+=expression THEN results+=expression)+ (ELSE otherwise=expression)? END # casePrimary
    | (CAST | TRY_CAST | PARSE | TRY_PARSE) LEFT_PAREN expression AS typeName (USING expression)? RIGHT_PAREN # castPrimary
    | (CONVERT | TRY_CONVERT) LEFT_PAREN typeName (COMMA expression)+ RIGHT_PAREN    # convertPrimary
    | LEFT_BRACE WORD expression RIGHT_BRACE # odbcPrimary
    | NEXT_VALUE_FOR objectName                                                      # nextValuePrimary
    | GROUPING WORD LEFT_PAREN expressions RIGHT_PAREN                               # groupingSets
    ;

suffix
    : (DOT+ | SCOPE) (name | STAR)
    | argumentList
    | WITHIN GROUP LEFT_PAREN orderBy RIGHT_PAREN
    | NULL_TREATMENT
    | OVER (window | name)
    ;

// FROM is TRIM's; the colon and ON NULL are JSON_OBJECT's.
argumentList
    : LEFT_PAREN (DISTINCT | ALL | TRIM_SIDE FROM?)? (expression ((COMMA | FROM | COLON) expression | VARIABLE)* orderBy?)? (onNull=(NULL | WORD) ON NULL)? RIGHT_PAREN
    ;

window : LEFT_PAREN (base=WORD | base=QUOTED_NAME)? (PARTITION BY expressions)? orderBy? frame? RIGHT_PAREN;

subquery : QUERY_OPEN query RIGHT_PAREN;

frame : unit=(ROWS | RANGE) (BETWEEN frameBound AND)? frameBound;

frameBound : CURRENT ROW | (WORD | NUMBER) (PRECEDING | FOLLOWING);

orderBy : ORDER BY orderItem (COMMA orderItem)*;

orderItem : expression (ASC | DESC)?;

// Queries -----------------------------------------------------------------------------------------------------

query : commonTables? (queryExpression | valuesList | write);

commonTables : CTE_WITH commonTable (COMMA commonTable)*;

// The form with no query is XMLNAMESPACES.
commonTable : name (nameList? AS (subquery | LEFT_PAREN subquery RIGHT_PAREN) | LEFT_PAREN xmlNamespace (COMMA xmlNamespace)* RIGHT_PAREN);

xmlNamespace : STRING AS name | DEFAULT STRING;

queryExpression : queryTerm (setOperator queryTerm)* queryTail;

queryTail : (orderBy (OFFSET offset=expression (ROW | ROWS) fetchRows?)?)? forClause? queryOptions?;

fetchRows : FETCH_ROWS name expression (ROW | ROWS) ONLY;

// FOR XML and FOR JSON; FOR UPDATE and FOR READ ONLY, of a cursor.
forClause : FOR (WORD forOption (COMMA forOption)* | WORD | UPDATE (OF objectName (COMMA objectName)*)?);

forOption : name (WORD | LEFT_PAREN STRING RIGHT_PAREN)?;

queryOptions : OPTION group;

queryTerm : select | subquery;

setOperator : UNION ALL? | INTERSECT | EXCEPT;

select
    : SELECT (DISTINCT | ALL)? top? selectItems (INTO objectName)? from? (WHERE where=expression)?
        (GROUP BY groupAll=ALL? expressions (WITH subtotals=WORD)?)? (HAVING having=expression)?
      (WINDOW name AS window (COMMA name AS window)*)?
    ;

top : TOP (NUMBER | VARIABLE | LEFT_PAREN expression RIGHT_PAREN | subquery) PERCENT? (WITH TIES)?;

selectItems : selectItem (COMMA selectItem)*;

selectItem : expression (AS? (name | STRING))?;

valuesList : VALUES valuesRow (COMMA valuesRow)*;

valuesRow : LEFT_PAREN expressions RIGHT_PAREN;

from : FROM tableSource (COMMA tableSource)*;

// Joins and their ON are a flat list too, because "a JOIN b JOIN c ON x ON y" nests by its ON.
tableSource : table (join | ON expression | reshaping)*;

join : ((CROSS | OUTER) APPLY | (CROSS | INNER | (LEFT | RIGHT | FULL) OUTER?)? JOIN_HINT? JOIN) table;

table
    : tablePrimary (FOR_SYSTEM_TIME systemTime)? (WITH before=group)? tableAlias? (TABLESAMPLE WORD? sample=group)?
        (WITH after=group)?
    ;

systemTime : ALL | (AS OF | FROM term TO | BETWEEN term AND) term | WORD IN LEFT_PAREN term COMMA term RIGHT_PAREN;

tablePrimary
    : (objectName | VARIABLE (DOT name)?) argumentList?
    | subquery
    | LEFT_PAREN tableSource RIGHT_PAREN
    ;

tableAlias : AS? name nameList?;

reshaping
    : PIVOT LEFT_PAREN expression FOR objectName IN nameList RIGHT_PAREN tableAlias
    | UNPIVOT LEFT_PAREN name FOR objectName IN nameList RIGHT_PAREN tableAlias
    ;

// The group after OPENJSON ... WITH, which the builder parses apart.
pathColumns : LEFT_PAREN pathColumn (COMMA pathColumn)* RIGHT_PAREN EOF;

pathColumn : name typeName (COLLATE name)? STRING? (AS WORD)?;

// Writes ------------------------------------------------------------------------------------------------------

write
    : INSERT top? INTO? writeTarget nameList? output* (query | execute | DEFAULT VALUES) # insertWrite
    | UPDATE top? writeTarget SET setClauses output* from? writeFilter? queryOptions?        # updateWrite
    | DELETE top? FROM? writeTarget output* from? writeFilter? queryOptions?                 # deleteWrite
    | MERGE top? INTO? writeTarget (AS? name)? USING tableSource mergeClause+ output* queryOptions? # mergeWrite
    ;

writeTarget : (objectName | VARIABLE) (WITH group)?;

setClauses : setClause (COMMA setClause)*;

setClause : expression;

writeFilter : WHERE (CURRENT OF cursorName | expression);

output : OUTPUT selectItems (INTO writeTarget nameList?)?;

mergeClause
    : WHEN NOT? MATCHED (BY WORD)? (AND expression)? THEN
        (UPDATE SET setClauses | DELETE | INSERT nameList? (VALUES valuesRow | DEFAULT VALUES))
    ;

// Procedural statements ---------------------------------------------------------------------------------------

declaration : VARIABLE AS? (TABLE tableElements | typeName (EQUAL expression)?);

cursorDefinition : CURSOR name* FOR query;

cursorName : name name? | VARIABLE;

setting : name | TRANSACTION | TRAN;

settingValue : objectName | ON | VARIABLE | DASH | NUMBER | STRING | BINARY | COMMA;

execute
    : (EXEC | EXECUTE) (
        LEFT_PAREN expressions RIGHT_PAREN (AS WORD EQUAL STRING)? (WORD objectName)?
        | (returnCode=VARIABLE EQUAL)? (objectName | procedureVariable=VARIABLE) (executeArgument (COMMA executeArgument)*)?
    ) (WITH executeOption (COMMA executeOption)*)?
    ;

executeArgument : (parameterName=VARIABLE EQUAL)? ((DASH | PLUS)? atom | value=VARIABLE | name) (OUT | OUTPUT)?;

executeOption : WORD+ group?;

// Routines and views ------------------------------------------------------------------------------------------

procedure
    : (PROC | PROCEDURE) objectName (LEFT_PAREN parameters? RIGHT_PAREN | parameters)? moduleOptions? (FOR WORD)? AS external?
    ;

functionHead
    : FUNCTION objectName LEFT_PAREN parameters? RIGHT_PAREN RETURNS (
        TABLE moduleOptions? AS? RETURN (query | LEFT_PAREN query RIGHT_PAREN)
        | (VARIABLE? TABLE tableElements | typeName) moduleOptions? AS? external?
    )
    ;

parameters : parameter (COMMA parameter)*;

parameter : VARIABLE AS? typeName (NOT? NULL)? (EQUAL ((DASH | PLUS)? atom | name))? (OUT | OUTPUT | READONLY)*;

moduleOptions : WITH moduleOption (COMMA moduleOption)*;

moduleOption : (EXEC | EXECUTE) AS (name | STRING) | (RETURNS NULL | WORD) ON NULL WORD | WORD (EQUAL (ON | WORD))?;

external : EXTERNAL WORD objectName;

trigger
    : TRIGGER objectName ON (objectName | ALL WORD) moduleOptions? (FOR | WORD OF?) triggerEvent (COMMA triggerEvent)*
        (WITH WORD)? NOT_FOR_REPLICATION? AS external?
    ;

triggerEvent : INSERT | UPDATE | DELETE | WORD;

view : VIEW objectName nameList? moduleOptions? AS query (WITH CHECK OPTION)?;

// Definitions -------------------------------------------------------------------------------------------------

definition
    : CREATE TABLE objectName (tableElements storage* | WITH group AS query)                                 # createTable
    | ALTER TABLE objectName (WITH (CHECK | NOCHECK))? tableAction                   # alterTable
    | CREATE indexKind* INDEX name ON objectName indexBody                           # createIndex
    | (CREATE | ALTER) SEQUENCE objectName (AS typeName)? sequenceWord*              # sequenceDefinition
    | CREATE SCHEMA (name (AUTHORIZATION name)? | AUTHORIZATION name)                # createSchema
    | CREATE SYNONYM objectName FOR objectName                                       # createSynonym
    | CREATE TYPE objectName (FROM typeName (NOT? NULL)? | AS TABLE tableElements storage*) # createType
    | DROP droppedKind (IF EXISTS)? dropTarget (COMMA dropTarget)* (WITH group)?     # dropDefinition
    | TRUNCATE TABLE objectName (WITH group)?                                        # truncateTable
    | (GRANT | REVOKE | DENY) privilege (COMMA privilege)* (ON ((name | SCHEMA) SCOPE)? objectName nameList?)?
        (TO | FROM) grantees+=name (COMMA grantees+=name)* (WITH GRANT OPTION | CASCADE)? (AS name)? # permission
    | (ENABLE | DISABLE) TRIGGER (ALL | triggers+=objectName (COMMA triggers+=objectName)*) ON (target=objectName | ALL WORD) # switchTrigger
    ;

droppedKind : TABLE | VIEW | INDEX | SEQUENCE | SCHEMA | SYNONYM | TYPE | PROC | PROCEDURE | FUNCTION | TRIGGER;

dropTarget : objectName (ON (objectName | ALL WORD))?;

privilege : ~(ON | TO | FROM | COMMA | LEFT_PAREN | SEMICOLON)+ nameList?;

sequenceWord : name | NUMBER | DASH | WITH | BY;

storage : ON (name | PRIMARY) group? | WORD (name | PRIMARY) | WITH (group | WORD EQUAL NUMBER);

tableElements : LEFT_PAREN tableElement (COMMA tableElement?)* RIGHT_PAREN;

// A table's constraint may follow a column with no comma; it is then read as one of the column's.
tableElement : column | constraint+ | inlineIndex | PERIOD FOR_SYSTEM_TIME nameList;

column : name (AS expression | typeName)? columnClause*;

columnClause
    : constraint
    | inlineIndex
    | COLLATE name
    | IDENTITY (LEFT_PAREN expressions RIGHT_PAREN)?
    | NOT_FOR_REPLICATION
    | WORD (WITH group | AS ROW (WORD | END))?
    ;

constraint
  : (CONSTRAINT name)? constraintRule NOT_ENFORCED?;

constraintRule
    : NOT? NULL                                                                      # nullRule
    | (PRIMARY KEY | UNIQUE) (CLUSTERED | NONCLUSTERED)? indexKeys? constraintStorage* # keyRule
    | CHECK NOT_FOR_REPLICATION? LEFT_PAREN expression RIGHT_PAREN                   # checkRule
    | (FOREIGN KEY columns=nameList?)? REFERENCES objectName referenced=nameList? referentialAction* # foreignRule
    | DEFAULT defaultValue (FOR name)? (WITH VALUES)?                                # defaultRule
    ;

// Not a whole expression, or NOT NULL and COLLATE after it would be read as its operators.
defaultValue : term (operators+=(PLUS | DASH | STAR | OPERATOR) term)*;

constraintStorage : ON (name | PRIMARY) group? | WITH (group | WORD EQUAL NUMBER);

referentialAction : ON (DELETE | UPDATE) (CASCADE | NO WORD | SET (NULL | DEFAULT)) | NOT_FOR_REPLICATION;

inlineIndex : INDEX name (UNIQUE | CLUSTERED | NONCLUSTERED | WORD)* indexKeys? (INCLUDE nameList)? (WHERE expression)? constraintStorage*;

indexKind : UNIQUE | CLUSTERED | NONCLUSTERED | PRIMARY | WORD;

indexKeys : LEFT_PAREN orderItem (COMMA orderItem)* RIGHT_PAREN;

indexBody : indexKeys? (INCLUDE nameList)? (WHERE expression)? (USING WORD (INDEX name (FOR name)?)?)? (constraintStorage | (WITH | COMMA) WORD | COMMA WORD EQUAL NUMBER)*;

tableAction
    : ADD tableElement (COMMA tableElement)*                                         # addAction
    | ALTER COLUMN name (typeName columnClause* | (ADD | DROP) (WORD | NOT_FOR_REPLICATION) (WITH group)?) # alterAction
    | DROP droppedElement (COMMA droppedElement)*                                    # dropAction
    | ((CHECK | NOCHECK) CONSTRAINT | (ENABLE | DISABLE) TRIGGER) (ALL | name (COMMA name)*) # switchAction
    | (SET group | WORD (name | NUMBER | VARIABLE | TO | EQUAL | ALL | DOT)* (WITH group)?)     # otherAction
    ;

droppedElement : (COLUMN | CONSTRAINT)? (IF EXISTS)? name (WITH group)? | PERIOD FOR_SYSTEM_TIME;
