// Oracle SQL and PL/SQL, written so that nearly every decision takes one token. Operators are a flat list, to
// which the tree builder gives precedence; functions and types are names; physical clauses are runs of tokens.
parser grammar OracleParser;

options { tokenVocab = OracleLexer; }

// Entry points ------------------------------------------------------------------------------------------------

sqlUnit : (dataStatement | definition | transaction | lockTable | CALL reference into?) SEMICOLON? EOF;

// It need not reach the end: pasted code often has no "/" between one unit and the next.
blockUnit : (label* block | CREATE modifiers storedUnit) (SEMICOLON | EOF);

// What follows the SQL*Plus command EXECUTE.
commandUnit : statementBody (SEMICOLON statementBody?)* EOF;

// Names and types ---------------------------------------------------------------------------------------------

name
    : WORD | QUOTED_NAME
    | ABSENT | ADD | AFTER | ALWAYS | APPLY | ARRAY | BEFORE | BODY | BREADTH | CALL | CASCADE | CLOSE | COLLECT
    | COLUMN | COLUMNS | COMMENT | COMMIT | COMPOUND | CONSTANT | CONTINUE | CYCLE | DAY | DEPTH | DISABLE | EACH
    | EMPTY | ENABLE | ERROR | EXCLUDE | EXECUTE | EXIT | FIRST | FOLLOWING | FORALL | FORMAT | GOTO | GROUPS
    | IDENTITY | IMMEDIATE | INCLUDE | INDENT | INDICES | INSTEAD | JSON | KEY | LAST | LIMIT | LOCAL | LOCKED
    | MATCHED | MERGE | MODIFY | NESTED | NEW | NEXT | NO | NULLS | OBJECT | OLD | ONLY | OPEN | ORDINALITY | OUT
    | PACKAGE | PARENT | PASSING | PATH | PERCENT | PIPE | PRAGMA | PRECEDING | PRECISION | PRETTY | RAISE | RANGE
    | RAW | READ | RECORD | REF | REFERENCING | REJECT | RENAME | REVERSE | ROLLBACK | ROW | ROWS | SAVE
    | SAVEPOINT | SEARCH | SEQUENCE | SIBLINGS | SKIP_ | STATEMENT | STRICT | SUBTYPE | SYNONYM | TIES | TIME
    | TRUNCATE | TYPE | UNDER | VALUE | VARRAY | VARYING | VERSION | WAIT | WELLFORMED | WITHOUT | WORK | YEAR
    | ZONE
    ;

dottedName : name (DOT name)*;

objectName : dottedName databaseLink?;

databaseLink : AT_SIGN dottedName;

nameList : LEFT_PAREN dottedName (COMMA dottedName)* RIGHT_PAREN;

typeName : REF? objectName (PERCENT_SIGN name | typePart*);

typePart
    : LEFT_PAREN typeArgument (COMMA typeArgument)* RIGHT_PAREN
    | PRECISION | RAW | VARYING | DAY | YEAR
    | TO name
    | WITH LOCAL? TIME ZONE
    | characterSet
    ;

typeArgument : expression unit=WORD?;

characterSet : WORD SET dottedName (PERCENT_SIGN name)?;

// Any tokens, with their parentheses balanced.
group
    : (LEFT_PAREN | QUERY_OPEN)
        (~(LEFT_PAREN | QUERY_OPEN | RIGHT_PAREN | SEMICOLON | PARTITION_BOUND) | group | partition)* RIGHT_PAREN
    ;

partition : PARTITION_BOUND name? VALUES (WORD WORD)? LEFT_PAREN expressions RIGHT_PAREN;

remainder : (~(LEFT_PAREN | QUERY_OPEN | RIGHT_PAREN | SEMICOLON) | group)*;

trailingClauses : (name | START | ORDER | NOCYCLE | DROP) remainder;

// Expressions -------------------------------------------------------------------------------------------------

// Conditions are expressions too. BETWEEN ... AND and LIKE ... ESCAPE are each two operators here.
expression : term (operator term | test)*;

expressions : expression (COMMA expression)*;

operator
    : OR | AND | PLUS | DASH | STAR | SLASH | POWER | MOD | CONCATENATE | ESCAPE | COLLATE
    | (EQUAL | NOT_EQUAL | LESS | AT_MOST | GREATER | AT_LEAST) (ANY | SOME | ALL)?
    | NOT? (IN | BETWEEN | LIKE | LIKE2 | LIKE4 | LIKEC | (MEMBER | SUBMULTISET) OF?)
    | MULTISET (UNION | INTERSECT | EXCEPT) (ALL | DISTINCT)?
    | AT TIME ZONE
    ;

test
    : IS NOT? (
        NULL | TRUE | FALSE | EMPTY | WORD SET?
        | JSON (STRICT | LEFT_PAREN name RIGHT_PAREN)?
        | OF TYPE? LEFT_PAREN ONLY? typeName (COMMA ONLY? typeName)* RIGHT_PAREN
    )
    | AT LOCAL
    ;

term
    : prefixes+=(NOT | PLUS | DASH | PRIOR | CONNECT_BY_ROOT | INSTANTIATE)* (
        reference | literal | parenthesis | subquery | caseExpression | cast | exists | groupingSets
    )
    ;

literal
    : NUMBER DOT?
    | STRING | QUOTED_STRING | NULL | TRUE | FALSE | INQUIRY | DEFAULT | STAR
    | (DATE | TIMESTAMP) STRING
    | INTERVAL STRING name precision? (TO name precision?)?
    ;

precision : LEFT_PAREN NUMBER (COMMA NUMBER)? RIGHT_PAREN;

// A name or a bind variable, and whatever makes it a call, an element, a field or an attribute.
reference : (name | COLON (name | NUMBER)) suffix*;

suffix
    : DOT (name | STAR)
    | argumentList
    | subquery
    | PERCENT_SIGN name
    | OUTER_JOIN
    | databaseLink
    | WITHIN GROUP LEFT_PAREN orderBy RIGHT_PAREN
    | KEEP LEFT_PAREN WORD (FIRST | LAST) orderBy RIGHT_PAREN
    | FROM_END (FIRST | LAST)
    | (IGNORE | RESPECT) NULLS
    | OVER (name | window)
    ;

argumentList : LEFT_PAREN (argument (COMMA argument)*)? RIGHT_PAREN;

argument : (ARGUMENT_NAME ARROW)? prefixes+=(DISTINCT | UNIQUE | ALL | ARGUMENT_PREFIX)* expression argumentClause*;

// The keyword syntax of TRIM, EXTRACT, LISTAGG, and the conversion, XML and JSON functions.
argumentClause
    : (FROM | VALUE | COLON | DEFAULT | USING | PASSING (BY VALUE)?) expression
    | (AS | RETURNING) typeName (WORD STRING)? | orderBy
    | (
        ON | NULL | WITH | WITHOUT | UNIQUE | TRUE | FALSE | ABSENT | EMPTY | ERROR | FORMAT | INDENT | NO | PRETTY
        | STRICT | VERSION | WELLFORMED | IGNORE | RESPECT
    ) (WORD | STRING | NUMBER | EQUAL | ARRAY | JSON | NULLS | OBJECT | TRUNCATE)*
    ;

parenthesis : LEFT_PAREN (expressions (AS typeName)?)? RIGHT_PAREN (intervalFields | DOT name suffix*)?;

intervalFields : (DAY | YEAR) precision? TO name precision?;

subquery : QUERY_OPEN query RIGHT_PAREN;

exists : EXISTS subquery;

groupingSets : GROUPING WORD parenthesis;

caseExpression : CASE operand=expression? (WHEN tests+=expression THEN results+=expression)+ (ELSE otherwise=expression)? END;

cast
    : (CAST | TREAT | XMLCAST) LEFT_PAREN operand=expression AS typeName
        (DEFAULT onError=expression ON WORD ERROR)? (COMMA expressions)? RIGHT_PAREN suffix*
    ;

window : LEFT_PAREN name? (PARTITION BY expressions)? orderBy? frame? RIGHT_PAREN;

frame : unit=(ROWS | RANGE | GROUPS) (BETWEEN frameBound AND)? frameBound;

frameBound : CURRENT ROW | expression (PRECEDING | FOLLOWING);

orderBy : ORDER SIBLINGS? BY orderItem (COMMA orderItem)*;

orderItem : expression (ASC | DESC)? (NULLS (FIRST | LAST))?;

// Queries -----------------------------------------------------------------------------------------------------

query : withClause? queryTerm (setOperator queryTerm)* (orderBy | offset | fetchFirst | forUpdate | restriction)*;

withClause : WITH (subprogram SEMICOLON)* (commonTable (COMMA commonTable)*)?;

commonTable : name nameList? AS (subquery | LEFT_PAREN valuesList RIGHT_PAREN) searchClause? cycleClause?;

searchClause : SEARCH (DEPTH | BREADTH) FIRST BY orderItem (COMMA orderItem)* SET name;

cycleClause : CYCLE columns+=name (COMMA columns+=name)* SET mark=name TO marked=term DEFAULT unmarked=term;

queryTerm : select | subquery;

setOperator : (UNION | INTERSECT | MINUS | EXCEPT) (ALL | DISTINCT)?;

select
    : SELECT (DISTINCT | UNIQUE | ALL)? selectItem (COMMA selectItem)* into?
        (FROM tableSource (COMMA tableSource)*)? where? (startWith | connectBy | groupBy | having)*
        (WINDOW namedWindow (COMMA namedWindow)*)? modelClause?
    ;

selectItem : expression (AS? name)?;

into : (BULK COLLECT)? INTO reference (COMMA reference)*;

where : WHERE expression;

startWith : START WITH expression;

connectBy : CONNECT BY NOCYCLE? expression;

groupBy : GROUP BY expressions;

having : HAVING expression;

namedWindow : name AS window;

modelClause : MODEL (name | PARTITION | BY | RETURN | ALL | IGNORE | KEEP | UNIQUE | group)*;

offset : OFFSET expression (ROW | ROWS);

fetchFirst : FETCH (FIRST | NEXT) (expression PERCENT?)? (ROW | ROWS) (ONLY | WITH TIES);

forUpdate : FOR UPDATE (OF dottedName (COMMA dottedName)*)? (NOWAIT | WAIT expression | SKIP_ LOCKED)?;

restriction : WITH (READ ONLY | CHECK WORD) (CONSTRAINT name)?;

valuesList : VALUES expressions;

tableSource : table join*;

join
    : (CROSS | OUTER) APPLY table
    | CROSS JOIN table
    | NATURAL joinType? JOIN table
    | partitionedJoin? joinType? JOIN table join* partitionedJoin? (ON expression | USING nameList)
    ;

joinType : INNER | (LEFT | RIGHT | FULL) OUTER?;

partitionedJoin : PARTITION BY parenthesis;

table : tablePrimary tableAlias? reshaping*;

tableAlias : AS? name nameList?;

tablePrimary
    : objectName (argumentList | subquery)? tableHint*
    | LATERAL? subquery
    | collectionTable
    | pathTable
    | LEFT_PAREN (tableSource | valuesList) RIGHT_PAREN
    ;

collectionTable : TABLE (LEFT_PAREN expression RIGHT_PAREN | subquery) OUTER_JOIN?;

tableHint
    : (PARTITION | SUBPARTITION) FOR? group
    | SAMPLE WORD? group (WORD group)?
    | AS OF (name | TIMESTAMP) term (operator term)*
    | VERSIONS BETWEEN (name | TIMESTAMP) term (operator term)*
    ;

pathTable : (XMLTABLE | JSON_TABLE) LEFT_PAREN argument (COMMA argument)* pathColumns? RIGHT_PAREN OUTER_JOIN?;

pathColumns : COLUMNS (LEFT_PAREN pathColumn (COMMA pathColumn)* RIGHT_PAREN | pathColumn (COMMA pathColumn)*);

pathColumn
    : NESTED PATH? STRING pathColumns
    | name (FOR ORDINALITY | (PATH STRING | typeName) pathColumnPart*)?
    ;

pathColumnPart
    : PATH STRING
    | DEFAULT term
    | EXISTS | FORMAT | JSON | WITH | WITHOUT | ARRAY | NULL | ERROR | EMPTY | ON | TRUE | FALSE | TRUNCATE | WORD
    ;

reshaping : (pivot | unpivot | MATCH_RECOGNIZE group) name?;

pivot
    : PIVOT WORD? LEFT_PAREN aggregates+=selectItem (COMMA aggregates+=selectItem)* FOR pivotColumns
        IN LEFT_PAREN groups+=selectItem (COMMA groups+=selectItem)* RIGHT_PAREN RIGHT_PAREN
    ;

unpivot
    : UNPIVOT ((INCLUDE | EXCLUDE) NULLS)? LEFT_PAREN pivotColumns FOR pivotColumns
        IN LEFT_PAREN unpivotGroup (COMMA unpivotGroup)* RIGHT_PAREN RIGHT_PAREN
    ;

unpivotGroup : pivotColumns (AS expression)?;

pivotColumns : dottedName | nameList;

// Writes ------------------------------------------------------------------------------------------------------

dataStatement : query | insert | multiInsert | update | deletion | merge;

writeTarget : (objectName ((PARTITION | SUBPARTITION) FOR? group)? | subquery | collectionTable) (AS? name)?;

insert : INSERT INTO writeTarget nameList? (valuesList | query) returning? logErrors?;

multiInsert : INSERT (ALL | FIRST) (insertTarget+ | insertBranch+ (ELSE insertTarget+)?) query;

insertBranch : WHEN expression THEN insertTarget+;

insertTarget : INTO objectName name? nameList? (VALUES insertedRow)? logErrors?;

insertedRow : LEFT_PAREN expressions RIGHT_PAREN | subquery | dottedName argumentList?;

update : UPDATE writeTarget setClauses (FROM tableSource (COMMA tableSource)*)? writeFilter? returning? logErrors?;

setClauses : SET setClause (COMMA setClause)*;

setClause : (dottedName | nameList) EQUAL expression;

deletion : DELETE FROM? writeTarget writeFilter? returning? logErrors?;

writeFilter : WHERE (CURRENT OF reference | expression);

returning : (RETURNING | RETURN) expressions into;

logErrors : LOG WORD (INTO dottedName)? (LEFT_PAREN expression RIGHT_PAREN)? (REJECT LIMIT (NUMBER | WORD))?;

merge : MERGE INTO writeTarget USING table ON expression mergeClause+ logErrors?;

mergeClause
    : WHEN MATCHED THEN UPDATE setClauses filter=where? (DELETE deleteFilter=where)?
    | WHEN NOT MATCHED THEN INSERT nameList? VALUES insertedRow filter=where?
    ;

transaction
    : COMMIT (WORK | COMMENT STRING | WORD | WAIT | NOWAIT | IMMEDIATE)*
    | ROLLBACK WORK? (TO SAVEPOINT? name)?
    | SAVEPOINT name
    ;

lockTable : LOCK TABLE objectName (COMMA objectName)* IN modeWords+=(WORD | ROW | UPDATE)+ (NOWAIT | WAIT NUMBER)?;

// PL/SQL statements -------------------------------------------------------------------------------------------

block : (DECLARE declaration*)? body END name?;

body : BEGIN statements (EXCEPTION handler+)?;

handler : WHEN dottedName (OR dottedName)* THEN statements;

statements : statement+;

statement : label | statementBody SEMICOLON;

label : LABEL_OPEN name LABEL_CLOSE;

statementBody
    : dataStatement                                                                   # sqlStatement
    | block                                                                           # blockStatement
    | IF expression THEN statements (ELSIF expression THEN statements)* elseBranch? END IF # ifStatement
    | CASE operand=expression? (WHEN tests+=expression THEN statements)+ elseBranch? END CASE name? # caseStatement
    | loopControl? LOOP statements END LOOP name?                                     # loopStatement
    | (EXIT | CONTINUE) name? (WHEN expression)?                                      # jumpStatement
    | GOTO name                                                                       # gotoStatement
    | RETURN expression?                                                              # returnStatement
    | RAISE dottedName?                                                               # raiseStatement
    | NULL                                                                            # nullStatement
    | PIPE ROW term                                                                   # pipeStatement
    | OPEN reference (FOR (query | expression) usingClause?)?                         # openStatement
    | FETCH reference into (LIMIT expression)?                                        # fetchStatement
    | CLOSE reference                                                                 # closeStatement
    | FORALL name IN forallBounds (SAVE WORD)? (dataStatement | executeImmediate)     # forallStatement
    | executeImmediate                                                                # dynamicStatement
    | transaction                                                                     # transactionStatement
    | lockTable                                                                       # lockStatement
    | pragma                                                                          # pragmaStatement
    | SET WORD remainder                                                              # setStatement
    | (reference | cast | parenthesis) (ASSIGN expression)?                           # referenceStatement
    ;

elseBranch : ELSE statements;

loopControl
    : WHILE expression
    | FOR name typeName? IN REVERSE? expression (DOTS expression (BY expression)?)?
    ;

forallBounds : (INDICES | VALUES) OF expression | expression DOTS expression;

executeImmediate : EXECUTE IMMEDIATE expression (into | usingClause)* dynamicReturning?;

dynamicReturning : (RETURNING | RETURN) into;

usingClause : USING bindArgument (COMMA bindArgument)*;

bindArgument : IN? OUT? expression;

// PL/SQL declarations -----------------------------------------------------------------------------------------

declaration
    : (
        subprogram | cursorDeclaration | typeDeclaration | subtypeDeclaration | pragma | exceptionDeclaration
        | variable
    ) SEMICOLON
    ;

variable : name CONSTANT? typeName valueRange? (NOT? NULL)? initialValue?;

initialValue : (ASSIGN | DEFAULT) expression;

valueRange : RANGE term DOTS term;

exceptionDeclaration : name EXCEPTION;

pragma : PRAGMA name (LEFT_PAREN expressions RIGHT_PAREN)?;

cursorDeclaration : CURSOR name parameters? (RETURN typeName)? (IS query)?;

typeDeclaration : TYPE name (IS | AS) (recordType | collectionType | REF CURSOR (RETURN typeName)?);

subtypeDeclaration : SUBTYPE name IS typeName valueRange? (NOT NULL)?;

recordType : RECORD LEFT_PAREN variable (COMMA variable)* RIGHT_PAREN;

collectionType
    : (TABLE | (VARRAY | VARYING? ARRAY) LEFT_PAREN expression RIGHT_PAREN) OF
        (element=typeName | LEFT_PAREN element=typeName RIGHT_PAREN) (NOT NULL)? (INDEX BY key=typeName)?
    ;

subprogram
    : (FUNCTION | PROCEDURE) dottedName parameters? (RETURN (typeName | RESULT_SELF AS WORD))? unitOptions
        ((IS | AS) (callSpecification | DECLARE? declaration* body END name?))?
    ;

parameters : LEFT_PAREN (parameter (COMMA parameter)*)? RIGHT_PAREN;

parameter : name IN? OUT? NOCOPY? typeName initialValue?;

// AUTHID, DETERMINISTIC, PIPELINED, RESULT_CACHE, ACCESSIBLE BY and their like.
unitOptions : ((WORD | QUOTED_NAME | STRING | BY | DEFAULT | USING | EQUAL | DOT | ORDER | TABLE | ROW) group?)*;

callSpecification : (LANGUAGE | EXTERNAL) (name | STRING | LANGUAGE | WITH | IN | DOT | group)*;

// Stored units ------------------------------------------------------------------------------------------------

// OR REPLACE, EDITIONABLE, GLOBAL TEMPORARY, NO FORCE, MATERIALIZED, UNIQUE, PUBLIC and their like.
modifiers : (OR | NO | UNIQUE | WORD)*;

ifExists : IF NOT? EXISTS;

storedUnit : subprogram | packageUnit | typeBody | typeUnit | trigger;

packageUnit : PACKAGE BODY? dottedName unitOptions (IS | AS) declaration* body? END name?;

typeUnit
    : TYPE dottedName unitOptions
        ((IS | AS) collectionType | ((IS | AS) OBJECT | UNDER supertype=dottedName) typeElements?)?
        typeProperties
    ;

typeElements : LEFT_PAREN typeElement (COMMA typeElement)* RIGHT_PAREN;

typeElement : method | pragma | variable;

typeProperties : (NOT? WORD)*;

typeBody : TYPE BODY dottedName (IS | AS) (methodDefinition COMMA?)* END name?;

methodDefinition : method SEMICOLON;

method : typeProperties (MAP | ORDER)? (MEMBER | STATIC | CONSTRUCTOR) subprogram;

trigger
    : TRIGGER dottedName (timing | FOR) triggerEvent (OR triggerEvent)* ON (NESTED TABLE name OF)? WORD?? dottedName
        (REFERENCING | correlation | FOR EACH (ROW | STATEMENT) | WHEN parenthesis | triggerOption)*
        (label* block | compoundBody | CALL reference)
    ;

timing : BEFORE | AFTER | INSTEAD OF;

triggerEvent : (INSERT | UPDATE | DELETE | CREATE | ALTER | DROP | GRANT | REVOKE | name) WORD? (OF name (COMMA name)*)?;

correlation : (OLD | NEW | PARENT) AS? name;

triggerOption : ENABLE | DISABLE | (WORD | REVERSE) dottedName (COMMA dottedName)*;

compoundBody : COMPOUND TRIGGER declaration* triggerSection+ END name?;

triggerSection : timingPoint IS declaration* body END timingPoint SEMICOLON;

timingPoint : timing (STATEMENT | EACH ROW);

// Definitions -------------------------------------------------------------------------------------------------

definition
    : CREATE modifiers (createTable | createIndex | createView | createSynonym | sequence) # createDefinition
    | ALTER TABLE ifExists? objectName (tableAction+ | partitionAction | otherAction) # alterTable
    | ALTER sequence                                                                  # alterSequence
    | ALTER TRIGGER objectName (ENABLE | DISABLE)                                     # switchTrigger
    | DROP modifiers droppedKind ifExists? objectName trailingClauses?                # dropDefinition
    | TRUNCATE TABLE objectName trailingClauses?                                      # truncateTable
    | RENAME objectName TO name                                                       # renameObject
    | COMMENT ON (TABLE | COLUMN | WORD VIEW) dottedName IS literal                   # commentOn
    | (GRANT | REVOKE) privilege (COMMA privilege)* (ON grantedClass? objectName)?
        (TO | FROM) name (COMMA name)* grantOptions?                                 # permission
    ;

droppedKind : TABLE | VIEW | INDEX | SEQUENCE | SYNONYM | (TYPE | PACKAGE) BODY? | PROCEDURE | FUNCTION | TRIGGER;

privilege : ~(ON | TO | FROM | COMMA | LEFT_PAREN | SEMICOLON)+ (ON COMMIT WORD)? nameList?;

grantedClass : WORD;

grantOptions : (WITH | CASCADE | WORD) remainder;

createTable
    : TABLE ifExists? objectName (OF ofType=objectName)? (LEFT_PAREN tableElement (COMMA tableElement)* RIGHT_PAREN)?
        physicalClauses? (AS query)?
    ;

// Storage, partitioning, refresh methods: everything up to the query, if there is one.
physicalClauses
    : (name | ON | WITH | PARTITION | USING | DEFAULT | FOR | NOT)
        (~(AS | LEFT_PAREN | QUERY_OPEN | RIGHT_PAREN | SEMICOLON) | group | AS (name | LEFT_PAREN remainder RIGHT_PAREN))*
    ;

tableElement : constraint property* | column | TABLE_PROPERTY (~(COMMA | LEFT_PAREN | RIGHT_PAREN | SEMICOLON) | group)*;

column : name ((typeName | columnClause) (columnClause | property)*)?;

columnClause
    : DEFAULT (ON NULL)? expression
    | (GENERATED (ALWAYS | BY DEFAULT (ON NULL)?)?)? AS (IDENTITY group? | LEFT_PAREN expression RIGHT_PAREN)
    | COLLATE name
    | constraint
    ;

constraint : (CONSTRAINT name)? constraintRule;

constraintRule
    : NOT? NULL
    | (PRIMARY KEY | UNIQUE) nameList?
    | CHECK LEFT_PAREN expression RIGHT_PAREN
    | (FOREIGN KEY columns=nameList)? REFERENCES objectName referenced=nameList? (ON DELETE (CASCADE | SET NULL))?
    ;

// The state of a constraint, the options of an identity, the storage of an index.
property
    : (
        WORD | QUOTED_NAME | NUMBER | STRING | SUBSTITUTION | ENABLE | DISABLE | IMMEDIATE | USING | INDEX | LOCAL
        | REVERSE | START | WITH | BY | CYCLE | NOCYCLE | ORDER | NO | INTO | LIMIT | VALUE | CASCADE | NOT WORD
        | IS | DOT | DASH
    ) group?
    ;

tableAction
    : (ADD | MODIFY) (LEFT_PAREN tableElement (COMMA tableElement)* RIGHT_PAREN columnStorage? | tableElement) # defineAction
    | MODIFY constraintKey property*                                                  # constraintStateAction
    | DROP (COLUMN name | nameList | constraintKey) actionOption*                     # dropAction
    | SET WORD (COLUMN name | nameList) actionOption*                                 # unusedAction
    | RENAME ((COLUMN | CONSTRAINT) name)? TO name                                    # renameAction
    | (ENABLE | DISABLE) WORD? (constraintKey property* | ALL WORD)                   # switchAction
    ;

// LOB (c) STORE AS (...), NESTED TABLE c STORE AS t, and their like.
columnStorage : (WORD | NESTED | VARRAY) (WORD | NESTED | VARRAY | TABLE | QUOTED_NAME | RETURN | AS | VALUE | group)*;
constraintKey : CONSTRAINT name | PRIMARY KEY | UNIQUE nameList;

actionOption : CASCADE | CONSTRAINT | WORD | NUMBER | DROP? INDEX;

partitionAction : (ADD partition | (ADD | DROP | TRUNCATE | MODIFY | RENAME) (PARTITION | SUBPARTITION)) remainder;

otherAction : (WORD | READ | ROW | NO | MERGE | SET | (ENABLE | DISABLE) (ROW | TABLE)) remainder;

createIndex : INDEX ifExists? objectName ON objectName name? LEFT_PAREN orderItem (COMMA orderItem)* RIGHT_PAREN trailingClauses?;

createView : VIEW ifExists? objectName (OF ofType=objectName)? group? physicalClauses? AS query;

createSynonym : SYNONYM ifExists? objectName FOR objectName;

sequence : SEQUENCE ifExists? objectName trailingClauses?;
