// Generated from grammars/OracleParser.g4 by scripts/generate.js. Do not edit.
// @ts-nocheck
import { ATN } from "antlr4ts/atn/ATN.js";
import { ATNDeserializer } from "antlr4ts/atn/ATNDeserializer.js";
import { FailedPredicateException } from "antlr4ts/FailedPredicateException.js";
import { NotNull } from "antlr4ts/Decorators.js";
import { NoViableAltException } from "antlr4ts/NoViableAltException.js";
import { Override } from "antlr4ts/Decorators.js";
import { LeanParser as Parser } from "../../shared/lean-parser.js";
import { LeanContext as ParserRuleContext } from "../../shared/lean-context.js";
import { ParserATNSimulator } from "antlr4ts/atn/ParserATNSimulator.js";
import { ParseTreeListener } from "antlr4ts/tree/ParseTreeListener.js";
import { ParseTreeVisitor } from "antlr4ts/tree/ParseTreeVisitor.js";
import { RecognitionException } from "antlr4ts/RecognitionException.js";
import { RuleContext } from "antlr4ts/RuleContext.js";
//import { RuleVersion } from "antlr4ts/RuleVersion.js";
import { TerminalNode } from "antlr4ts/tree/TerminalNode.js";
import { Token } from "antlr4ts/Token.js";
import { TokenStream } from "antlr4ts/TokenStream.js";
import { Vocabulary } from "antlr4ts/Vocabulary.js";
import { VocabularyImpl } from "antlr4ts/VocabularyImpl.js";

import * as Utils from "antlr4ts/misc/Utils.js";


export class OracleParser extends Parser {
	public static readonly ABSENT = 1;
	public static readonly ADD = 2;
	public static readonly AFTER = 3;
	public static readonly ALWAYS = 4;
	public static readonly APPLY = 5;
	public static readonly ARRAY = 6;
	public static readonly BEFORE = 7;
	public static readonly BODY = 8;
	public static readonly BREADTH = 9;
	public static readonly CALL = 10;
	public static readonly CASCADE = 11;
	public static readonly CLOSE = 12;
	public static readonly COLLECT = 13;
	public static readonly COLUMN = 14;
	public static readonly COLUMNS = 15;
	public static readonly COMMENT = 16;
	public static readonly COMMIT = 17;
	public static readonly COMPOUND = 18;
	public static readonly CONSTANT = 19;
	public static readonly CONTINUE = 20;
	public static readonly CYCLE = 21;
	public static readonly DAY = 22;
	public static readonly DEPTH = 23;
	public static readonly DISABLE = 24;
	public static readonly EACH = 25;
	public static readonly EMPTY = 26;
	public static readonly ENABLE = 27;
	public static readonly ERROR = 28;
	public static readonly EXCLUDE = 29;
	public static readonly EXECUTE = 30;
	public static readonly EXIT = 31;
	public static readonly FIRST = 32;
	public static readonly FOLLOWING = 33;
	public static readonly FORALL = 34;
	public static readonly FORMAT = 35;
	public static readonly GOTO = 36;
	public static readonly GROUPS = 37;
	public static readonly IDENTITY = 38;
	public static readonly IMMEDIATE = 39;
	public static readonly INCLUDE = 40;
	public static readonly INDENT = 41;
	public static readonly INDICES = 42;
	public static readonly INSTEAD = 43;
	public static readonly JSON = 44;
	public static readonly KEY = 45;
	public static readonly LAST = 46;
	public static readonly LIMIT = 47;
	public static readonly LOCAL = 48;
	public static readonly LOCKED = 49;
	public static readonly MATCHED = 50;
	public static readonly MERGE = 51;
	public static readonly MODIFY = 52;
	public static readonly NESTED = 53;
	public static readonly NEW = 54;
	public static readonly NEXT = 55;
	public static readonly NO = 56;
	public static readonly NULLS = 57;
	public static readonly OBJECT = 58;
	public static readonly OLD = 59;
	public static readonly ONLY = 60;
	public static readonly OPEN = 61;
	public static readonly ORDINALITY = 62;
	public static readonly OUT = 63;
	public static readonly PACKAGE = 64;
	public static readonly PARENT = 65;
	public static readonly PASSING = 66;
	public static readonly PATH = 67;
	public static readonly PERCENT = 68;
	public static readonly PIPE = 69;
	public static readonly PRAGMA = 70;
	public static readonly PRECEDING = 71;
	public static readonly PRECISION = 72;
	public static readonly PRETTY = 73;
	public static readonly RAISE = 74;
	public static readonly RANGE = 75;
	public static readonly RAW = 76;
	public static readonly READ = 77;
	public static readonly RECORD = 78;
	public static readonly REF = 79;
	public static readonly REFERENCING = 80;
	public static readonly REJECT = 81;
	public static readonly RENAME = 82;
	public static readonly REVERSE = 83;
	public static readonly ROLLBACK = 84;
	public static readonly ROW = 85;
	public static readonly ROWS = 86;
	public static readonly SAVE = 87;
	public static readonly SAVEPOINT = 88;
	public static readonly SEARCH = 89;
	public static readonly SEQUENCE = 90;
	public static readonly SIBLINGS = 91;
	public static readonly SKIP_ = 92;
	public static readonly STATEMENT = 93;
	public static readonly STRICT = 94;
	public static readonly SUBTYPE = 95;
	public static readonly SYNONYM = 96;
	public static readonly TIES = 97;
	public static readonly TIME = 98;
	public static readonly TRUNCATE = 99;
	public static readonly TYPE = 100;
	public static readonly UNDER = 101;
	public static readonly VALUE = 102;
	public static readonly VARRAY = 103;
	public static readonly VARYING = 104;
	public static readonly VERSION = 105;
	public static readonly WAIT = 106;
	public static readonly WELLFORMED = 107;
	public static readonly WITHOUT = 108;
	public static readonly WORK = 109;
	public static readonly YEAR = 110;
	public static readonly ZONE = 111;
	public static readonly AT = 112;
	public static readonly BEGIN = 113;
	public static readonly BULK = 114;
	public static readonly CAST = 115;
	public static readonly COLLATE = 116;
	public static readonly CONSTRAINT = 117;
	public static readonly CONSTRUCTOR = 118;
	public static readonly CROSS = 119;
	public static readonly CURRENT = 120;
	public static readonly CURSOR = 121;
	public static readonly DATE = 122;
	public static readonly DECLARE = 123;
	public static readonly ELSIF = 124;
	public static readonly END = 125;
	public static readonly ESCAPE = 126;
	public static readonly EXCEPT = 127;
	public static readonly EXCEPTION = 128;
	public static readonly EXTERNAL = 129;
	public static readonly FETCH = 130;
	public static readonly FOREIGN = 131;
	public static readonly FULL = 132;
	public static readonly FUNCTION = 133;
	public static readonly GENERATED = 134;
	public static readonly GROUPING = 135;
	public static readonly IF = 136;
	public static readonly IGNORE = 137;
	public static readonly INNER = 138;
	public static readonly INTERVAL = 139;
	public static readonly JOIN = 140;
	public static readonly JSON_TABLE = 141;
	public static readonly KEEP = 142;
	public static readonly LANGUAGE = 143;
	public static readonly LATERAL = 144;
	public static readonly LEFT = 145;
	public static readonly LOG = 146;
	public static readonly LOOP = 147;
	public static readonly MAP = 148;
	public static readonly MATCH_RECOGNIZE = 149;
	public static readonly MEMBER = 150;
	public static readonly MOD = 151;
	public static readonly MODEL = 152;
	public static readonly MULTISET = 153;
	public static readonly NATURAL = 154;
	public static readonly NOCOPY = 155;
	public static readonly OFFSET = 156;
	public static readonly OUTER = 157;
	public static readonly OVER = 158;
	public static readonly PARTITION = 159;
	public static readonly PIVOT = 160;
	public static readonly PRIMARY = 161;
	public static readonly PROCEDURE = 162;
	public static readonly REFERENCES = 163;
	public static readonly RESPECT = 164;
	public static readonly RETURN = 165;
	public static readonly RETURNING = 166;
	public static readonly RIGHT = 167;
	public static readonly SAMPLE = 168;
	public static readonly SOME = 169;
	public static readonly STATIC = 170;
	public static readonly SUBMULTISET = 171;
	public static readonly SUBPARTITION = 172;
	public static readonly TIMESTAMP = 173;
	public static readonly TREAT = 174;
	public static readonly UNPIVOT = 175;
	public static readonly USING = 176;
	public static readonly VERSIONS = 177;
	public static readonly WHILE = 178;
	public static readonly WINDOW = 179;
	public static readonly WITHIN = 180;
	public static readonly XMLCAST = 181;
	public static readonly XMLTABLE = 182;
	public static readonly ALL = 183;
	public static readonly ALTER = 184;
	public static readonly AND = 185;
	public static readonly ANY = 186;
	public static readonly AS = 187;
	public static readonly ASC = 188;
	public static readonly BETWEEN = 189;
	public static readonly BY = 190;
	public static readonly CASE = 191;
	public static readonly CHECK = 192;
	public static readonly CONNECT = 193;
	public static readonly CONNECT_BY_ROOT = 194;
	public static readonly CREATE = 195;
	public static readonly DEFAULT = 196;
	public static readonly DELETE = 197;
	public static readonly DESC = 198;
	public static readonly DISTINCT = 199;
	public static readonly DROP = 200;
	public static readonly ELSE = 201;
	public static readonly EXISTS = 202;
	public static readonly FALSE = 203;
	public static readonly FOR = 204;
	public static readonly FROM = 205;
	public static readonly GRANT = 206;
	public static readonly GROUP = 207;
	public static readonly HAVING = 208;
	public static readonly IN = 209;
	public static readonly INDEX = 210;
	public static readonly INSERT = 211;
	public static readonly INTERSECT = 212;
	public static readonly INTO = 213;
	public static readonly IS = 214;
	public static readonly LIKE = 215;
	public static readonly LIKE2 = 216;
	public static readonly LIKE4 = 217;
	public static readonly LIKEC = 218;
	public static readonly LOCK = 219;
	public static readonly MINUS = 220;
	public static readonly NOCYCLE = 221;
	public static readonly NOT = 222;
	public static readonly NOWAIT = 223;
	public static readonly NULL = 224;
	public static readonly OF = 225;
	public static readonly ON = 226;
	public static readonly OR = 227;
	public static readonly ORDER = 228;
	public static readonly PRIOR = 229;
	public static readonly REVOKE = 230;
	public static readonly SELECT = 231;
	public static readonly SET = 232;
	public static readonly START = 233;
	public static readonly TABLE = 234;
	public static readonly THEN = 235;
	public static readonly TO = 236;
	public static readonly TRIGGER = 237;
	public static readonly TRUE = 238;
	public static readonly UNION = 239;
	public static readonly UNIQUE = 240;
	public static readonly UPDATE = 241;
	public static readonly VALUES = 242;
	public static readonly VIEW = 243;
	public static readonly WHEN = 244;
	public static readonly WHERE = 245;
	public static readonly WITH = 246;
	public static readonly QUERY_OPEN = 247;
	public static readonly ARGUMENT_NAME = 248;
	public static readonly ARGUMENT_PREFIX = 249;
	public static readonly INSTANTIATE = 250;
	public static readonly FROM_END = 251;
	public static readonly PARTITION_BOUND = 252;
	public static readonly RESULT_SELF = 253;
	public static readonly TABLE_PROPERTY = 254;
	public static readonly SPACE = 255;
	public static readonly LINE_COMMENT = 256;
	public static readonly BLOCK_COMMENT = 257;
	public static readonly STRING = 258;
	public static readonly QUOTED_STRING = 259;
	public static readonly NUMBER = 260;
	public static readonly WORD = 261;
	public static readonly QUOTED_NAME = 262;
	public static readonly INQUIRY = 263;
	public static readonly DIRECTIVE = 264;
	public static readonly SUBSTITUTION = 265;
	public static readonly OUTER_JOIN = 266;
	public static readonly LEFT_PAREN = 267;
	public static readonly RIGHT_PAREN = 268;
	public static readonly COMMA = 269;
	public static readonly SEMICOLON = 270;
	public static readonly ASSIGN = 271;
	public static readonly COLON = 272;
	public static readonly ARROW = 273;
	public static readonly DOTS = 274;
	public static readonly DOT = 275;
	public static readonly LABEL_OPEN = 276;
	public static readonly LABEL_CLOSE = 277;
	public static readonly EQUAL = 278;
	public static readonly NOT_EQUAL = 279;
	public static readonly AT_MOST = 280;
	public static readonly AT_LEAST = 281;
	public static readonly LESS = 282;
	public static readonly GREATER = 283;
	public static readonly CONCATENATE = 284;
	public static readonly PLUS = 285;
	public static readonly DASH = 286;
	public static readonly POWER = 287;
	public static readonly STAR = 288;
	public static readonly SLASH = 289;
	public static readonly PERCENT_SIGN = 290;
	public static readonly AT_SIGN = 291;
	public static readonly OPEN_STRING = 292;
	public static readonly OPEN_COMMENT = 293;
	public static readonly STRAY = 294;
	public static readonly RULE_sqlUnit = 0;
	public static readonly RULE_blockUnit = 1;
	public static readonly RULE_commandUnit = 2;
	public static readonly RULE_name = 3;
	public static readonly RULE_dottedName = 4;
	public static readonly RULE_objectName = 5;
	public static readonly RULE_databaseLink = 6;
	public static readonly RULE_nameList = 7;
	public static readonly RULE_typeName = 8;
	public static readonly RULE_typePart = 9;
	public static readonly RULE_typeArgument = 10;
	public static readonly RULE_characterSet = 11;
	public static readonly RULE_group = 12;
	public static readonly RULE_partition = 13;
	public static readonly RULE_remainder = 14;
	public static readonly RULE_trailingClauses = 15;
	public static readonly RULE_expression = 16;
	public static readonly RULE_expressions = 17;
	public static readonly RULE_operator = 18;
	public static readonly RULE_test = 19;
	public static readonly RULE_term = 20;
	public static readonly RULE_literal = 21;
	public static readonly RULE_precision = 22;
	public static readonly RULE_reference = 23;
	public static readonly RULE_suffix = 24;
	public static readonly RULE_argumentList = 25;
	public static readonly RULE_argument = 26;
	public static readonly RULE_argumentClause = 27;
	public static readonly RULE_parenthesis = 28;
	public static readonly RULE_intervalFields = 29;
	public static readonly RULE_subquery = 30;
	public static readonly RULE_exists = 31;
	public static readonly RULE_groupingSets = 32;
	public static readonly RULE_caseExpression = 33;
	public static readonly RULE_cast = 34;
	public static readonly RULE_window = 35;
	public static readonly RULE_frame = 36;
	public static readonly RULE_frameBound = 37;
	public static readonly RULE_orderBy = 38;
	public static readonly RULE_orderItem = 39;
	public static readonly RULE_query = 40;
	public static readonly RULE_withClause = 41;
	public static readonly RULE_commonTable = 42;
	public static readonly RULE_searchClause = 43;
	public static readonly RULE_cycleClause = 44;
	public static readonly RULE_queryTerm = 45;
	public static readonly RULE_setOperator = 46;
	public static readonly RULE_select = 47;
	public static readonly RULE_selectItem = 48;
	public static readonly RULE_into = 49;
	public static readonly RULE_where = 50;
	public static readonly RULE_startWith = 51;
	public static readonly RULE_connectBy = 52;
	public static readonly RULE_groupBy = 53;
	public static readonly RULE_having = 54;
	public static readonly RULE_namedWindow = 55;
	public static readonly RULE_modelClause = 56;
	public static readonly RULE_offset = 57;
	public static readonly RULE_fetchFirst = 58;
	public static readonly RULE_forUpdate = 59;
	public static readonly RULE_restriction = 60;
	public static readonly RULE_valuesList = 61;
	public static readonly RULE_tableSource = 62;
	public static readonly RULE_join = 63;
	public static readonly RULE_joinType = 64;
	public static readonly RULE_partitionedJoin = 65;
	public static readonly RULE_table = 66;
	public static readonly RULE_tableAlias = 67;
	public static readonly RULE_tablePrimary = 68;
	public static readonly RULE_collectionTable = 69;
	public static readonly RULE_tableHint = 70;
	public static readonly RULE_pathTable = 71;
	public static readonly RULE_pathColumns = 72;
	public static readonly RULE_pathColumn = 73;
	public static readonly RULE_pathColumnPart = 74;
	public static readonly RULE_reshaping = 75;
	public static readonly RULE_pivot = 76;
	public static readonly RULE_unpivot = 77;
	public static readonly RULE_unpivotGroup = 78;
	public static readonly RULE_pivotColumns = 79;
	public static readonly RULE_dataStatement = 80;
	public static readonly RULE_writeTarget = 81;
	public static readonly RULE_insert = 82;
	public static readonly RULE_multiInsert = 83;
	public static readonly RULE_insertBranch = 84;
	public static readonly RULE_insertTarget = 85;
	public static readonly RULE_insertedRow = 86;
	public static readonly RULE_update = 87;
	public static readonly RULE_setClauses = 88;
	public static readonly RULE_setClause = 89;
	public static readonly RULE_deletion = 90;
	public static readonly RULE_writeFilter = 91;
	public static readonly RULE_returning = 92;
	public static readonly RULE_logErrors = 93;
	public static readonly RULE_merge = 94;
	public static readonly RULE_mergeClause = 95;
	public static readonly RULE_transaction = 96;
	public static readonly RULE_lockTable = 97;
	public static readonly RULE_block = 98;
	public static readonly RULE_body = 99;
	public static readonly RULE_handler = 100;
	public static readonly RULE_statements = 101;
	public static readonly RULE_statement = 102;
	public static readonly RULE_label = 103;
	public static readonly RULE_statementBody = 104;
	public static readonly RULE_elseBranch = 105;
	public static readonly RULE_loopControl = 106;
	public static readonly RULE_forallBounds = 107;
	public static readonly RULE_executeImmediate = 108;
	public static readonly RULE_dynamicReturning = 109;
	public static readonly RULE_usingClause = 110;
	public static readonly RULE_bindArgument = 111;
	public static readonly RULE_declaration = 112;
	public static readonly RULE_variable = 113;
	public static readonly RULE_initialValue = 114;
	public static readonly RULE_valueRange = 115;
	public static readonly RULE_exceptionDeclaration = 116;
	public static readonly RULE_pragma = 117;
	public static readonly RULE_cursorDeclaration = 118;
	public static readonly RULE_typeDeclaration = 119;
	public static readonly RULE_subtypeDeclaration = 120;
	public static readonly RULE_recordType = 121;
	public static readonly RULE_collectionType = 122;
	public static readonly RULE_subprogram = 123;
	public static readonly RULE_parameters = 124;
	public static readonly RULE_parameter = 125;
	public static readonly RULE_unitOptions = 126;
	public static readonly RULE_callSpecification = 127;
	public static readonly RULE_modifiers = 128;
	public static readonly RULE_ifExists = 129;
	public static readonly RULE_storedUnit = 130;
	public static readonly RULE_packageUnit = 131;
	public static readonly RULE_typeUnit = 132;
	public static readonly RULE_typeElements = 133;
	public static readonly RULE_typeElement = 134;
	public static readonly RULE_typeProperties = 135;
	public static readonly RULE_typeBody = 136;
	public static readonly RULE_methodDefinition = 137;
	public static readonly RULE_method = 138;
	public static readonly RULE_trigger = 139;
	public static readonly RULE_timing = 140;
	public static readonly RULE_triggerEvent = 141;
	public static readonly RULE_correlation = 142;
	public static readonly RULE_triggerOption = 143;
	public static readonly RULE_compoundBody = 144;
	public static readonly RULE_triggerSection = 145;
	public static readonly RULE_timingPoint = 146;
	public static readonly RULE_definition = 147;
	public static readonly RULE_droppedKind = 148;
	public static readonly RULE_privilege = 149;
	public static readonly RULE_grantedClass = 150;
	public static readonly RULE_grantOptions = 151;
	public static readonly RULE_createTable = 152;
	public static readonly RULE_physicalClauses = 153;
	public static readonly RULE_tableElement = 154;
	public static readonly RULE_column = 155;
	public static readonly RULE_columnClause = 156;
	public static readonly RULE_constraint = 157;
	public static readonly RULE_constraintRule = 158;
	public static readonly RULE_property = 159;
	public static readonly RULE_tableAction = 160;
	public static readonly RULE_columnStorage = 161;
	public static readonly RULE_constraintKey = 162;
	public static readonly RULE_actionOption = 163;
	public static readonly RULE_partitionAction = 164;
	public static readonly RULE_otherAction = 165;
	public static readonly RULE_createIndex = 166;
	public static readonly RULE_createView = 167;
	public static readonly RULE_createSynonym = 168;
	public static readonly RULE_sequence = 169;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"sqlUnit", "blockUnit", "commandUnit", "name", "dottedName", "objectName", 
		"databaseLink", "nameList", "typeName", "typePart", "typeArgument", "characterSet", 
		"group", "partition", "remainder", "trailingClauses", "expression", "expressions", 
		"operator", "test", "term", "literal", "precision", "reference", "suffix", 
		"argumentList", "argument", "argumentClause", "parenthesis", "intervalFields", 
		"subquery", "exists", "groupingSets", "caseExpression", "cast", "window", 
		"frame", "frameBound", "orderBy", "orderItem", "query", "withClause", 
		"commonTable", "searchClause", "cycleClause", "queryTerm", "setOperator", 
		"select", "selectItem", "into", "where", "startWith", "connectBy", "groupBy", 
		"having", "namedWindow", "modelClause", "offset", "fetchFirst", "forUpdate", 
		"restriction", "valuesList", "tableSource", "join", "joinType", "partitionedJoin", 
		"table", "tableAlias", "tablePrimary", "collectionTable", "tableHint", 
		"pathTable", "pathColumns", "pathColumn", "pathColumnPart", "reshaping", 
		"pivot", "unpivot", "unpivotGroup", "pivotColumns", "dataStatement", "writeTarget", 
		"insert", "multiInsert", "insertBranch", "insertTarget", "insertedRow", 
		"update", "setClauses", "setClause", "deletion", "writeFilter", "returning", 
		"logErrors", "merge", "mergeClause", "transaction", "lockTable", "block", 
		"body", "handler", "statements", "statement", "label", "statementBody", 
		"elseBranch", "loopControl", "forallBounds", "executeImmediate", "dynamicReturning", 
		"usingClause", "bindArgument", "declaration", "variable", "initialValue", 
		"valueRange", "exceptionDeclaration", "pragma", "cursorDeclaration", "typeDeclaration", 
		"subtypeDeclaration", "recordType", "collectionType", "subprogram", "parameters", 
		"parameter", "unitOptions", "callSpecification", "modifiers", "ifExists", 
		"storedUnit", "packageUnit", "typeUnit", "typeElements", "typeElement", 
		"typeProperties", "typeBody", "methodDefinition", "method", "trigger", 
		"timing", "triggerEvent", "correlation", "triggerOption", "compoundBody", 
		"triggerSection", "timingPoint", "definition", "droppedKind", "privilege", 
		"grantedClass", "grantOptions", "createTable", "physicalClauses", "tableElement", 
		"column", "columnClause", "constraint", "constraintRule", "property", 
		"tableAction", "columnStorage", "constraintKey", "actionOption", "partitionAction", 
		"otherAction", "createIndex", "createView", "createSynonym", "sequence",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, "'('", "')'", "','", "';'", "':='", "':'", "'=>'", "'..'", 
		"'.'", "'<<'", "'>>'", "'='", undefined, undefined, undefined, "'<'", 
		"'>'", undefined, "'+'", "'-'", "'**'", "'*'", "'/'", "'%'", "'@'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, "ABSENT", "ADD", "AFTER", "ALWAYS", "APPLY", "ARRAY", "BEFORE", 
		"BODY", "BREADTH", "CALL", "CASCADE", "CLOSE", "COLLECT", "COLUMN", "COLUMNS", 
		"COMMENT", "COMMIT", "COMPOUND", "CONSTANT", "CONTINUE", "CYCLE", "DAY", 
		"DEPTH", "DISABLE", "EACH", "EMPTY", "ENABLE", "ERROR", "EXCLUDE", "EXECUTE", 
		"EXIT", "FIRST", "FOLLOWING", "FORALL", "FORMAT", "GOTO", "GROUPS", "IDENTITY", 
		"IMMEDIATE", "INCLUDE", "INDENT", "INDICES", "INSTEAD", "JSON", "KEY", 
		"LAST", "LIMIT", "LOCAL", "LOCKED", "MATCHED", "MERGE", "MODIFY", "NESTED", 
		"NEW", "NEXT", "NO", "NULLS", "OBJECT", "OLD", "ONLY", "OPEN", "ORDINALITY", 
		"OUT", "PACKAGE", "PARENT", "PASSING", "PATH", "PERCENT", "PIPE", "PRAGMA", 
		"PRECEDING", "PRECISION", "PRETTY", "RAISE", "RANGE", "RAW", "READ", "RECORD", 
		"REF", "REFERENCING", "REJECT", "RENAME", "REVERSE", "ROLLBACK", "ROW", 
		"ROWS", "SAVE", "SAVEPOINT", "SEARCH", "SEQUENCE", "SIBLINGS", "SKIP_", 
		"STATEMENT", "STRICT", "SUBTYPE", "SYNONYM", "TIES", "TIME", "TRUNCATE", 
		"TYPE", "UNDER", "VALUE", "VARRAY", "VARYING", "VERSION", "WAIT", "WELLFORMED", 
		"WITHOUT", "WORK", "YEAR", "ZONE", "AT", "BEGIN", "BULK", "CAST", "COLLATE", 
		"CONSTRAINT", "CONSTRUCTOR", "CROSS", "CURRENT", "CURSOR", "DATE", "DECLARE", 
		"ELSIF", "END", "ESCAPE", "EXCEPT", "EXCEPTION", "EXTERNAL", "FETCH", 
		"FOREIGN", "FULL", "FUNCTION", "GENERATED", "GROUPING", "IF", "IGNORE", 
		"INNER", "INTERVAL", "JOIN", "JSON_TABLE", "KEEP", "LANGUAGE", "LATERAL", 
		"LEFT", "LOG", "LOOP", "MAP", "MATCH_RECOGNIZE", "MEMBER", "MOD", "MODEL", 
		"MULTISET", "NATURAL", "NOCOPY", "OFFSET", "OUTER", "OVER", "PARTITION", 
		"PIVOT", "PRIMARY", "PROCEDURE", "REFERENCES", "RESPECT", "RETURN", "RETURNING", 
		"RIGHT", "SAMPLE", "SOME", "STATIC", "SUBMULTISET", "SUBPARTITION", "TIMESTAMP", 
		"TREAT", "UNPIVOT", "USING", "VERSIONS", "WHILE", "WINDOW", "WITHIN", 
		"XMLCAST", "XMLTABLE", "ALL", "ALTER", "AND", "ANY", "AS", "ASC", "BETWEEN", 
		"BY", "CASE", "CHECK", "CONNECT", "CONNECT_BY_ROOT", "CREATE", "DEFAULT", 
		"DELETE", "DESC", "DISTINCT", "DROP", "ELSE", "EXISTS", "FALSE", "FOR", 
		"FROM", "GRANT", "GROUP", "HAVING", "IN", "INDEX", "INSERT", "INTERSECT", 
		"INTO", "IS", "LIKE", "LIKE2", "LIKE4", "LIKEC", "LOCK", "MINUS", "NOCYCLE", 
		"NOT", "NOWAIT", "NULL", "OF", "ON", "OR", "ORDER", "PRIOR", "REVOKE", 
		"SELECT", "SET", "START", "TABLE", "THEN", "TO", "TRIGGER", "TRUE", "UNION", 
		"UNIQUE", "UPDATE", "VALUES", "VIEW", "WHEN", "WHERE", "WITH", "QUERY_OPEN", 
		"ARGUMENT_NAME", "ARGUMENT_PREFIX", "INSTANTIATE", "FROM_END", "PARTITION_BOUND", 
		"RESULT_SELF", "TABLE_PROPERTY", "SPACE", "LINE_COMMENT", "BLOCK_COMMENT", 
		"STRING", "QUOTED_STRING", "NUMBER", "WORD", "QUOTED_NAME", "INQUIRY", 
		"DIRECTIVE", "SUBSTITUTION", "OUTER_JOIN", "LEFT_PAREN", "RIGHT_PAREN", 
		"COMMA", "SEMICOLON", "ASSIGN", "COLON", "ARROW", "DOTS", "DOT", "LABEL_OPEN", 
		"LABEL_CLOSE", "EQUAL", "NOT_EQUAL", "AT_MOST", "AT_LEAST", "LESS", "GREATER", 
		"CONCATENATE", "PLUS", "DASH", "POWER", "STAR", "SLASH", "PERCENT_SIGN", 
		"AT_SIGN", "OPEN_STRING", "OPEN_COMMENT", "STRAY",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(OracleParser._LITERAL_NAMES, OracleParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return OracleParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "OracleParser.g4"; }

	// @Override
	public get ruleNames(): string[] { return OracleParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return OracleParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		this._interp = new ParserATNSimulator(OracleParser._ATN, this);
	}
	// @RuleVersion(0)
	public sqlUnit(): SqlUnitContext {
		let _localctx: SqlUnitContext = new SqlUnitContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, 0);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 349;
			switch (this._input.LA(1)) {
			case 51:
			case 197:
			case 211:
			case 231:
			case 241:
			case 246:
			case 247:
				{
				this.state = 340;
				this.dataStatement();
				}
				break;
			case 16:
			case 82:
			case 99:
			case 184:
			case 195:
			case 200:
			case 206:
			case 230:
				{
				this.state = 341;
				this.definition();
				}
				break;
			case 17:
			case 84:
			case 88:
				{
				this.state = 342;
				this.transaction();
				}
				break;
			case 219:
				{
				this.state = 343;
				this.lockTable();
				}
				break;
			case 10:
				{
				this.state = 344;
				this.match(10);
				this.state = 345;
				this.reference();
				this.state = 347;
				_la = this._input.LA(1);
				if (_la === 114 || _la === 213) {
					{
					this.state = 346;
					this.into();
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 352;
			_la = this._input.LA(1);
			if (_la === 270) {
				{
				this.state = 351;
				this.match(270);
				}
			}

			this.state = 354;
			this.match(OracleParser.EOF);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public blockUnit(): BlockUnitContext {
		let _localctx: BlockUnitContext = new BlockUnitContext(this._ctx, this.state);
		this.enterRule(_localctx, 2, 1);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 367;
			switch (this._input.LA(1)) {
			case 113:
			case 123:
			case 276:
				{
				this.state = 359;
				_la = this._input.LA(1);
				while (_la === 276) {
					{
					{
					this.state = 356;
					this.label();
					}
					}
					this.state = 361;
					_la = this._input.LA(1);
				}
				this.state = 362;
				this.block();
				}
				break;
			case 195:
				{
				this.state = 363;
				this.match(195);
				this.state = 364;
				this.modifiers();
				this.state = 365;
				this.storedUnit();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 369;
			_la = this._input.LA(1);
			if (!(_la === OracleParser.EOF || _la === 270)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public commandUnit(): CommandUnitContext {
		let _localctx: CommandUnitContext = new CommandUnitContext(this._ctx, this.state);
		this.enterRule(_localctx, 4, 2);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 371;
			this.statementBody();
			this.state = 378;
			_la = this._input.LA(1);
			while (_la === 270) {
				{
				{
				this.state = 372;
				this.match(270);
				this.state = 374;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (113 - 96)) | (1 << (115 - 96)) | (1 << (123 - 96)))) !== 0) || ((((_la - 130)) & ~0x1F) === 0 && ((1 << (_la - 130)) & ((1 << (130 - 130)) | (1 << (136 - 130)) | (1 << (147 - 130)))) !== 0) || ((((_la - 165)) & ~0x1F) === 0 && ((1 << (_la - 165)) & ((1 << (165 - 165)) | (1 << (174 - 165)) | (1 << (178 - 165)) | (1 << (181 - 165)) | (1 << (191 - 165)))) !== 0) || ((((_la - 197)) & ~0x1F) === 0 && ((1 << (_la - 197)) & ((1 << (197 - 197)) | (1 << (204 - 197)) | (1 << (211 - 197)) | (1 << (219 - 197)) | (1 << (224 - 197)))) !== 0) || ((((_la - 231)) & ~0x1F) === 0 && ((1 << (_la - 231)) & ((1 << (231 - 231)) | (1 << (232 - 231)) | (1 << (241 - 231)) | (1 << (246 - 231)) | (1 << (247 - 231)) | (1 << (261 - 231)) | (1 << (262 - 231)))) !== 0) || _la === 267 || _la === 272) {
					{
					this.state = 373;
					this.statementBody();
					}
				}

				}
				}
				this.state = 380;
				_la = this._input.LA(1);
			}
			this.state = 381;
			this.match(OracleParser.EOF);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public name(): NameContext {
		let _localctx: NameContext = new NameContext(this._ctx, this.state);
		this.enterRule(_localctx, 6, 3);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 383;
			_la = this._input.LA(1);
			if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public dottedName(): DottedNameContext {
		let _localctx: DottedNameContext = new DottedNameContext(this._ctx, this.state);
		this.enterRule(_localctx, 8, 4);
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 385;
			this.name();
			this.state = 390;
			_alt = this.interpreter.adaptivePredict(this._input, 7, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 386;
					this.match(275);
					this.state = 387;
					this.name();
					}
					}
				}
				this.state = 392;
				_alt = this.interpreter.adaptivePredict(this._input, 7, this._ctx);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public objectName(): ObjectNameContext {
		let _localctx: ObjectNameContext = new ObjectNameContext(this._ctx, this.state);
		this.enterRule(_localctx, 10, 5);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 393;
			this.dottedName();
			this.state = 395;
			_la = this._input.LA(1);
			if (_la === 291) {
				{
				this.state = 394;
				this.databaseLink();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public databaseLink(): DatabaseLinkContext {
		let _localctx: DatabaseLinkContext = new DatabaseLinkContext(this._ctx, this.state);
		this.enterRule(_localctx, 12, 6);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 397;
			this.match(291);
			this.state = 398;
			this.dottedName();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public nameList(): NameListContext {
		let _localctx: NameListContext = new NameListContext(this._ctx, this.state);
		this.enterRule(_localctx, 14, 7);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 400;
			this.match(267);
			this.state = 401;
			this.dottedName();
			this.state = 406;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 402;
				this.match(269);
				this.state = 403;
				this.dottedName();
				}
				}
				this.state = 408;
				_la = this._input.LA(1);
			}
			this.state = 409;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public typeName(): TypeNameContext {
		let _localctx: TypeNameContext = new TypeNameContext(this._ctx, this.state);
		this.enterRule(_localctx, 16, 8);
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 412;
			switch ( this.interpreter.adaptivePredict(this._input, 10, this._ctx) ) {
			case 1:
				{
				this.state = 411;
				this.match(79);
				}
				break;
			}
			this.state = 414;
			this.objectName();
			this.state = 423;
			switch (this._input.LA(1)) {
			case 290:
				{
				this.state = 415;
				this.match(290);
				this.state = 416;
				this.name();
				}
				break;
			case OracleParser.EOF:
			case 1:
			case 2:
			case 6:
			case 11:
			case 15:
			case 21:
			case 22:
			case 24:
			case 26:
			case 27:
			case 28:
			case 35:
			case 39:
			case 41:
			case 44:
			case 47:
			case 48:
			case 52:
			case 56:
			case 66:
			case 67:
			case 72:
			case 73:
			case 75:
			case 76:
			case 82:
			case 83:
			case 85:
			case 94:
			case 99:
			case 101:
			case 102:
			case 104:
			case 105:
			case 107:
			case 108:
			case 110:
			case 116:
			case 117:
			case 118:
			case 131:
			case 134:
			case 137:
			case 148:
			case 150:
			case 161:
			case 163:
			case 164:
			case 166:
			case 170:
			case 176:
			case 187:
			case 190:
			case 192:
			case 196:
			case 200:
			case 202:
			case 203:
			case 205:
			case 209:
			case 210:
			case 213:
			case 214:
			case 221:
			case 222:
			case 224:
			case 226:
			case 228:
			case 232:
			case 233:
			case 234:
			case 236:
			case 238:
			case 240:
			case 246:
			case 258:
			case 260:
			case 261:
			case 262:
			case 265:
			case 267:
			case 268:
			case 269:
			case 270:
			case 271:
			case 272:
			case 275:
			case 278:
			case 286:
				{
				this.state = 420;
				_alt = this.interpreter.adaptivePredict(this._input, 11, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 417;
						this.typePart();
						}
						}
					}
					this.state = 422;
					_alt = this.interpreter.adaptivePredict(this._input, 11, this._ctx);
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public typePart(): TypePartContext {
		let _localctx: TypePartContext = new TypePartContext(this._ctx, this.state);
		this.enterRule(_localctx, 18, 9);
		let _la: number;
		try {
			this.state = 450;
			switch (this._input.LA(1)) {
			case 267:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 425;
				this.match(267);
				this.state = 426;
				this.typeArgument();
				this.state = 431;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 427;
					this.match(269);
					this.state = 428;
					this.typeArgument();
					}
					}
					this.state = 433;
					_la = this._input.LA(1);
				}
				this.state = 434;
				this.match(268);
				}
				break;
			case 72:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 436;
				this.match(72);
				}
				break;
			case 76:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 437;
				this.match(76);
				}
				break;
			case 104:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 438;
				this.match(104);
				}
				break;
			case 22:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 439;
				this.match(22);
				}
				break;
			case 110:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 440;
				this.match(110);
				}
				break;
			case 236:
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 441;
				this.match(236);
				this.state = 442;
				this.name();
				}
				break;
			case 246:
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 443;
				this.match(246);
				this.state = 445;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 444;
					this.match(48);
					}
				}

				this.state = 447;
				this.match(98);
				this.state = 448;
				this.match(111);
				}
				break;
			case 261:
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 449;
				this.characterSet();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public typeArgument(): TypeArgumentContext {
		let _localctx: TypeArgumentContext = new TypeArgumentContext(this._ctx, this.state);
		this.enterRule(_localctx, 20, 10);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 452;
			this.expression();
			this.state = 454;
			_la = this._input.LA(1);
			if (_la === 261) {
				{
				this.state = 453;
				_localctx._unit = this.match(261);
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public characterSet(): CharacterSetContext {
		let _localctx: CharacterSetContext = new CharacterSetContext(this._ctx, this.state);
		this.enterRule(_localctx, 22, 11);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 456;
			this.match(261);
			this.state = 457;
			this.match(232);
			this.state = 458;
			this.dottedName();
			this.state = 461;
			_la = this._input.LA(1);
			if (_la === 290) {
				{
				this.state = 459;
				this.match(290);
				this.state = 460;
				this.name();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public group(): GroupContext {
		let _localctx: GroupContext = new GroupContext(this._ctx, this.state);
		this.enterRule(_localctx, 24, 12);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 463;
			_la = this._input.LA(1);
			if (!(_la === 247 || _la === 267)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 469;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (112 - 96)) | (1 << (113 - 96)) | (1 << (114 - 96)) | (1 << (115 - 96)) | (1 << (116 - 96)) | (1 << (117 - 96)) | (1 << (118 - 96)) | (1 << (119 - 96)) | (1 << (120 - 96)) | (1 << (121 - 96)) | (1 << (122 - 96)) | (1 << (123 - 96)) | (1 << (124 - 96)) | (1 << (125 - 96)) | (1 << (126 - 96)) | (1 << (127 - 96)))) !== 0) || ((((_la - 128)) & ~0x1F) === 0 && ((1 << (_la - 128)) & ((1 << (128 - 128)) | (1 << (129 - 128)) | (1 << (130 - 128)) | (1 << (131 - 128)) | (1 << (132 - 128)) | (1 << (133 - 128)) | (1 << (134 - 128)) | (1 << (135 - 128)) | (1 << (136 - 128)) | (1 << (137 - 128)) | (1 << (138 - 128)) | (1 << (139 - 128)) | (1 << (140 - 128)) | (1 << (141 - 128)) | (1 << (142 - 128)) | (1 << (143 - 128)) | (1 << (144 - 128)) | (1 << (145 - 128)) | (1 << (146 - 128)) | (1 << (147 - 128)) | (1 << (148 - 128)) | (1 << (149 - 128)) | (1 << (150 - 128)) | (1 << (151 - 128)) | (1 << (152 - 128)) | (1 << (153 - 128)) | (1 << (154 - 128)) | (1 << (155 - 128)) | (1 << (156 - 128)) | (1 << (157 - 128)) | (1 << (158 - 128)) | (1 << (159 - 128)))) !== 0) || ((((_la - 160)) & ~0x1F) === 0 && ((1 << (_la - 160)) & ((1 << (160 - 160)) | (1 << (161 - 160)) | (1 << (162 - 160)) | (1 << (163 - 160)) | (1 << (164 - 160)) | (1 << (165 - 160)) | (1 << (166 - 160)) | (1 << (167 - 160)) | (1 << (168 - 160)) | (1 << (169 - 160)) | (1 << (170 - 160)) | (1 << (171 - 160)) | (1 << (172 - 160)) | (1 << (173 - 160)) | (1 << (174 - 160)) | (1 << (175 - 160)) | (1 << (176 - 160)) | (1 << (177 - 160)) | (1 << (178 - 160)) | (1 << (179 - 160)) | (1 << (180 - 160)) | (1 << (181 - 160)) | (1 << (182 - 160)) | (1 << (183 - 160)) | (1 << (184 - 160)) | (1 << (185 - 160)) | (1 << (186 - 160)) | (1 << (187 - 160)) | (1 << (188 - 160)) | (1 << (189 - 160)) | (1 << (190 - 160)) | (1 << (191 - 160)))) !== 0) || ((((_la - 192)) & ~0x1F) === 0 && ((1 << (_la - 192)) & ((1 << (192 - 192)) | (1 << (193 - 192)) | (1 << (194 - 192)) | (1 << (195 - 192)) | (1 << (196 - 192)) | (1 << (197 - 192)) | (1 << (198 - 192)) | (1 << (199 - 192)) | (1 << (200 - 192)) | (1 << (201 - 192)) | (1 << (202 - 192)) | (1 << (203 - 192)) | (1 << (204 - 192)) | (1 << (205 - 192)) | (1 << (206 - 192)) | (1 << (207 - 192)) | (1 << (208 - 192)) | (1 << (209 - 192)) | (1 << (210 - 192)) | (1 << (211 - 192)) | (1 << (212 - 192)) | (1 << (213 - 192)) | (1 << (214 - 192)) | (1 << (215 - 192)) | (1 << (216 - 192)) | (1 << (217 - 192)) | (1 << (218 - 192)) | (1 << (219 - 192)) | (1 << (220 - 192)) | (1 << (221 - 192)) | (1 << (222 - 192)) | (1 << (223 - 192)))) !== 0) || ((((_la - 224)) & ~0x1F) === 0 && ((1 << (_la - 224)) & ((1 << (224 - 224)) | (1 << (225 - 224)) | (1 << (226 - 224)) | (1 << (227 - 224)) | (1 << (228 - 224)) | (1 << (229 - 224)) | (1 << (230 - 224)) | (1 << (231 - 224)) | (1 << (232 - 224)) | (1 << (233 - 224)) | (1 << (234 - 224)) | (1 << (235 - 224)) | (1 << (236 - 224)) | (1 << (237 - 224)) | (1 << (238 - 224)) | (1 << (239 - 224)) | (1 << (240 - 224)) | (1 << (241 - 224)) | (1 << (242 - 224)) | (1 << (243 - 224)) | (1 << (244 - 224)) | (1 << (245 - 224)) | (1 << (246 - 224)) | (1 << (247 - 224)) | (1 << (248 - 224)) | (1 << (249 - 224)) | (1 << (250 - 224)) | (1 << (251 - 224)) | (1 << (252 - 224)) | (1 << (253 - 224)) | (1 << (254 - 224)) | (1 << (255 - 224)))) !== 0) || ((((_la - 256)) & ~0x1F) === 0 && ((1 << (_la - 256)) & ((1 << (256 - 256)) | (1 << (257 - 256)) | (1 << (258 - 256)) | (1 << (259 - 256)) | (1 << (260 - 256)) | (1 << (261 - 256)) | (1 << (262 - 256)) | (1 << (263 - 256)) | (1 << (264 - 256)) | (1 << (265 - 256)) | (1 << (266 - 256)) | (1 << (267 - 256)) | (1 << (269 - 256)) | (1 << (271 - 256)) | (1 << (272 - 256)) | (1 << (273 - 256)) | (1 << (274 - 256)) | (1 << (275 - 256)) | (1 << (276 - 256)) | (1 << (277 - 256)) | (1 << (278 - 256)) | (1 << (279 - 256)) | (1 << (280 - 256)) | (1 << (281 - 256)) | (1 << (282 - 256)) | (1 << (283 - 256)) | (1 << (284 - 256)) | (1 << (285 - 256)) | (1 << (286 - 256)) | (1 << (287 - 256)))) !== 0) || ((((_la - 288)) & ~0x1F) === 0 && ((1 << (_la - 288)) & ((1 << (288 - 288)) | (1 << (289 - 288)) | (1 << (290 - 288)) | (1 << (291 - 288)) | (1 << (292 - 288)) | (1 << (293 - 288)) | (1 << (294 - 288)))) !== 0)) {
				{
				this.state = 467;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
				case 123:
				case 124:
				case 125:
				case 126:
				case 127:
				case 128:
				case 129:
				case 130:
				case 131:
				case 132:
				case 133:
				case 134:
				case 135:
				case 136:
				case 137:
				case 138:
				case 139:
				case 140:
				case 141:
				case 142:
				case 143:
				case 144:
				case 145:
				case 146:
				case 147:
				case 148:
				case 149:
				case 150:
				case 151:
				case 152:
				case 153:
				case 154:
				case 155:
				case 156:
				case 157:
				case 158:
				case 159:
				case 160:
				case 161:
				case 162:
				case 163:
				case 164:
				case 165:
				case 166:
				case 167:
				case 168:
				case 169:
				case 170:
				case 171:
				case 172:
				case 173:
				case 174:
				case 175:
				case 176:
				case 177:
				case 178:
				case 179:
				case 180:
				case 181:
				case 182:
				case 183:
				case 184:
				case 185:
				case 186:
				case 187:
				case 188:
				case 189:
				case 190:
				case 191:
				case 192:
				case 193:
				case 194:
				case 195:
				case 196:
				case 197:
				case 198:
				case 199:
				case 200:
				case 201:
				case 202:
				case 203:
				case 204:
				case 205:
				case 206:
				case 207:
				case 208:
				case 209:
				case 210:
				case 211:
				case 212:
				case 213:
				case 214:
				case 215:
				case 216:
				case 217:
				case 218:
				case 219:
				case 220:
				case 221:
				case 222:
				case 223:
				case 224:
				case 225:
				case 226:
				case 227:
				case 228:
				case 229:
				case 230:
				case 231:
				case 232:
				case 233:
				case 234:
				case 235:
				case 236:
				case 237:
				case 238:
				case 239:
				case 240:
				case 241:
				case 242:
				case 243:
				case 244:
				case 245:
				case 246:
				case 248:
				case 249:
				case 250:
				case 251:
				case 253:
				case 254:
				case 255:
				case 256:
				case 257:
				case 258:
				case 259:
				case 260:
				case 261:
				case 262:
				case 263:
				case 264:
				case 265:
				case 266:
				case 269:
				case 271:
				case 272:
				case 273:
				case 274:
				case 275:
				case 276:
				case 277:
				case 278:
				case 279:
				case 280:
				case 281:
				case 282:
				case 283:
				case 284:
				case 285:
				case 286:
				case 287:
				case 288:
				case 289:
				case 290:
				case 291:
				case 292:
				case 293:
				case 294:
					{
					this.state = 464;
					_la = this._input.LA(1);
					if (_la <= 0 || (((((_la - 247)) & ~0x1F) === 0 && ((1 << (_la - 247)) & ((1 << (247 - 247)) | (1 << (252 - 247)) | (1 << (267 - 247)) | (1 << (268 - 247)) | (1 << (270 - 247)))) !== 0))) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
					break;
				case 247:
				case 267:
					{
					this.state = 465;
					this.group();
					}
					break;
				case 252:
					{
					this.state = 466;
					this.partition();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 471;
				_la = this._input.LA(1);
			}
			this.state = 472;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public partition(): PartitionContext {
		let _localctx: PartitionContext = new PartitionContext(this._ctx, this.state);
		this.enterRule(_localctx, 26, 13);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 474;
			this.match(252);
			this.state = 476;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
				{
				this.state = 475;
				this.name();
				}
			}

			this.state = 478;
			this.match(242);
			this.state = 481;
			_la = this._input.LA(1);
			if (_la === 261) {
				{
				this.state = 479;
				this.match(261);
				this.state = 480;
				this.match(261);
				}
			}

			this.state = 483;
			this.match(267);
			this.state = 484;
			this.expressions();
			this.state = 485;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public remainder(): RemainderContext {
		let _localctx: RemainderContext = new RemainderContext(this._ctx, this.state);
		this.enterRule(_localctx, 28, 14);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 491;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (112 - 96)) | (1 << (113 - 96)) | (1 << (114 - 96)) | (1 << (115 - 96)) | (1 << (116 - 96)) | (1 << (117 - 96)) | (1 << (118 - 96)) | (1 << (119 - 96)) | (1 << (120 - 96)) | (1 << (121 - 96)) | (1 << (122 - 96)) | (1 << (123 - 96)) | (1 << (124 - 96)) | (1 << (125 - 96)) | (1 << (126 - 96)) | (1 << (127 - 96)))) !== 0) || ((((_la - 128)) & ~0x1F) === 0 && ((1 << (_la - 128)) & ((1 << (128 - 128)) | (1 << (129 - 128)) | (1 << (130 - 128)) | (1 << (131 - 128)) | (1 << (132 - 128)) | (1 << (133 - 128)) | (1 << (134 - 128)) | (1 << (135 - 128)) | (1 << (136 - 128)) | (1 << (137 - 128)) | (1 << (138 - 128)) | (1 << (139 - 128)) | (1 << (140 - 128)) | (1 << (141 - 128)) | (1 << (142 - 128)) | (1 << (143 - 128)) | (1 << (144 - 128)) | (1 << (145 - 128)) | (1 << (146 - 128)) | (1 << (147 - 128)) | (1 << (148 - 128)) | (1 << (149 - 128)) | (1 << (150 - 128)) | (1 << (151 - 128)) | (1 << (152 - 128)) | (1 << (153 - 128)) | (1 << (154 - 128)) | (1 << (155 - 128)) | (1 << (156 - 128)) | (1 << (157 - 128)) | (1 << (158 - 128)) | (1 << (159 - 128)))) !== 0) || ((((_la - 160)) & ~0x1F) === 0 && ((1 << (_la - 160)) & ((1 << (160 - 160)) | (1 << (161 - 160)) | (1 << (162 - 160)) | (1 << (163 - 160)) | (1 << (164 - 160)) | (1 << (165 - 160)) | (1 << (166 - 160)) | (1 << (167 - 160)) | (1 << (168 - 160)) | (1 << (169 - 160)) | (1 << (170 - 160)) | (1 << (171 - 160)) | (1 << (172 - 160)) | (1 << (173 - 160)) | (1 << (174 - 160)) | (1 << (175 - 160)) | (1 << (176 - 160)) | (1 << (177 - 160)) | (1 << (178 - 160)) | (1 << (179 - 160)) | (1 << (180 - 160)) | (1 << (181 - 160)) | (1 << (182 - 160)) | (1 << (183 - 160)) | (1 << (184 - 160)) | (1 << (185 - 160)) | (1 << (186 - 160)) | (1 << (187 - 160)) | (1 << (188 - 160)) | (1 << (189 - 160)) | (1 << (190 - 160)) | (1 << (191 - 160)))) !== 0) || ((((_la - 192)) & ~0x1F) === 0 && ((1 << (_la - 192)) & ((1 << (192 - 192)) | (1 << (193 - 192)) | (1 << (194 - 192)) | (1 << (195 - 192)) | (1 << (196 - 192)) | (1 << (197 - 192)) | (1 << (198 - 192)) | (1 << (199 - 192)) | (1 << (200 - 192)) | (1 << (201 - 192)) | (1 << (202 - 192)) | (1 << (203 - 192)) | (1 << (204 - 192)) | (1 << (205 - 192)) | (1 << (206 - 192)) | (1 << (207 - 192)) | (1 << (208 - 192)) | (1 << (209 - 192)) | (1 << (210 - 192)) | (1 << (211 - 192)) | (1 << (212 - 192)) | (1 << (213 - 192)) | (1 << (214 - 192)) | (1 << (215 - 192)) | (1 << (216 - 192)) | (1 << (217 - 192)) | (1 << (218 - 192)) | (1 << (219 - 192)) | (1 << (220 - 192)) | (1 << (221 - 192)) | (1 << (222 - 192)) | (1 << (223 - 192)))) !== 0) || ((((_la - 224)) & ~0x1F) === 0 && ((1 << (_la - 224)) & ((1 << (224 - 224)) | (1 << (225 - 224)) | (1 << (226 - 224)) | (1 << (227 - 224)) | (1 << (228 - 224)) | (1 << (229 - 224)) | (1 << (230 - 224)) | (1 << (231 - 224)) | (1 << (232 - 224)) | (1 << (233 - 224)) | (1 << (234 - 224)) | (1 << (235 - 224)) | (1 << (236 - 224)) | (1 << (237 - 224)) | (1 << (238 - 224)) | (1 << (239 - 224)) | (1 << (240 - 224)) | (1 << (241 - 224)) | (1 << (242 - 224)) | (1 << (243 - 224)) | (1 << (244 - 224)) | (1 << (245 - 224)) | (1 << (246 - 224)) | (1 << (247 - 224)) | (1 << (248 - 224)) | (1 << (249 - 224)) | (1 << (250 - 224)) | (1 << (251 - 224)) | (1 << (252 - 224)) | (1 << (253 - 224)) | (1 << (254 - 224)) | (1 << (255 - 224)))) !== 0) || ((((_la - 256)) & ~0x1F) === 0 && ((1 << (_la - 256)) & ((1 << (256 - 256)) | (1 << (257 - 256)) | (1 << (258 - 256)) | (1 << (259 - 256)) | (1 << (260 - 256)) | (1 << (261 - 256)) | (1 << (262 - 256)) | (1 << (263 - 256)) | (1 << (264 - 256)) | (1 << (265 - 256)) | (1 << (266 - 256)) | (1 << (267 - 256)) | (1 << (269 - 256)) | (1 << (271 - 256)) | (1 << (272 - 256)) | (1 << (273 - 256)) | (1 << (274 - 256)) | (1 << (275 - 256)) | (1 << (276 - 256)) | (1 << (277 - 256)) | (1 << (278 - 256)) | (1 << (279 - 256)) | (1 << (280 - 256)) | (1 << (281 - 256)) | (1 << (282 - 256)) | (1 << (283 - 256)) | (1 << (284 - 256)) | (1 << (285 - 256)) | (1 << (286 - 256)) | (1 << (287 - 256)))) !== 0) || ((((_la - 288)) & ~0x1F) === 0 && ((1 << (_la - 288)) & ((1 << (288 - 288)) | (1 << (289 - 288)) | (1 << (290 - 288)) | (1 << (291 - 288)) | (1 << (292 - 288)) | (1 << (293 - 288)) | (1 << (294 - 288)))) !== 0)) {
				{
				this.state = 489;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
				case 123:
				case 124:
				case 125:
				case 126:
				case 127:
				case 128:
				case 129:
				case 130:
				case 131:
				case 132:
				case 133:
				case 134:
				case 135:
				case 136:
				case 137:
				case 138:
				case 139:
				case 140:
				case 141:
				case 142:
				case 143:
				case 144:
				case 145:
				case 146:
				case 147:
				case 148:
				case 149:
				case 150:
				case 151:
				case 152:
				case 153:
				case 154:
				case 155:
				case 156:
				case 157:
				case 158:
				case 159:
				case 160:
				case 161:
				case 162:
				case 163:
				case 164:
				case 165:
				case 166:
				case 167:
				case 168:
				case 169:
				case 170:
				case 171:
				case 172:
				case 173:
				case 174:
				case 175:
				case 176:
				case 177:
				case 178:
				case 179:
				case 180:
				case 181:
				case 182:
				case 183:
				case 184:
				case 185:
				case 186:
				case 187:
				case 188:
				case 189:
				case 190:
				case 191:
				case 192:
				case 193:
				case 194:
				case 195:
				case 196:
				case 197:
				case 198:
				case 199:
				case 200:
				case 201:
				case 202:
				case 203:
				case 204:
				case 205:
				case 206:
				case 207:
				case 208:
				case 209:
				case 210:
				case 211:
				case 212:
				case 213:
				case 214:
				case 215:
				case 216:
				case 217:
				case 218:
				case 219:
				case 220:
				case 221:
				case 222:
				case 223:
				case 224:
				case 225:
				case 226:
				case 227:
				case 228:
				case 229:
				case 230:
				case 231:
				case 232:
				case 233:
				case 234:
				case 235:
				case 236:
				case 237:
				case 238:
				case 239:
				case 240:
				case 241:
				case 242:
				case 243:
				case 244:
				case 245:
				case 246:
				case 248:
				case 249:
				case 250:
				case 251:
				case 252:
				case 253:
				case 254:
				case 255:
				case 256:
				case 257:
				case 258:
				case 259:
				case 260:
				case 261:
				case 262:
				case 263:
				case 264:
				case 265:
				case 266:
				case 269:
				case 271:
				case 272:
				case 273:
				case 274:
				case 275:
				case 276:
				case 277:
				case 278:
				case 279:
				case 280:
				case 281:
				case 282:
				case 283:
				case 284:
				case 285:
				case 286:
				case 287:
				case 288:
				case 289:
				case 290:
				case 291:
				case 292:
				case 293:
				case 294:
					{
					this.state = 487;
					_la = this._input.LA(1);
					if (_la <= 0 || (((((_la - 247)) & ~0x1F) === 0 && ((1 << (_la - 247)) & ((1 << (247 - 247)) | (1 << (267 - 247)) | (1 << (268 - 247)) | (1 << (270 - 247)))) !== 0))) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
					break;
				case 247:
				case 267:
					{
					this.state = 488;
					this.group();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 493;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public trailingClauses(): TrailingClausesContext {
		let _localctx: TrailingClausesContext = new TrailingClausesContext(this._ctx, this.state);
		this.enterRule(_localctx, 30, 15);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 499;
			switch (this._input.LA(1)) {
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				{
				this.state = 494;
				this.name();
				}
				break;
			case 233:
				{
				this.state = 495;
				this.match(233);
				}
				break;
			case 228:
				{
				this.state = 496;
				this.match(228);
				}
				break;
			case 221:
				{
				this.state = 497;
				this.match(221);
				}
				break;
			case 200:
				{
				this.state = 498;
				this.match(200);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 501;
			this.remainder();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public expression(): ExpressionContext {
		let _localctx: ExpressionContext = new ExpressionContext(this._ctx, this.state);
		this.enterRule(_localctx, 32, 16);
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 503;
			this.term();
			this.state = 510;
			_alt = this.interpreter.adaptivePredict(this._input, 26, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					this.state = 508;
					switch ( this.interpreter.adaptivePredict(this._input, 25, this._ctx) ) {
					case 1:
						{
						this.state = 504;
						this.operator();
						this.state = 505;
						this.term();
						}
						break;

					case 2:
						{
						this.state = 507;
						this.test();
						}
						break;
					}
					}
				}
				this.state = 512;
				_alt = this.interpreter.adaptivePredict(this._input, 26, this._ctx);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public expressions(): ExpressionsContext {
		let _localctx: ExpressionsContext = new ExpressionsContext(this._ctx, this.state);
		this.enterRule(_localctx, 34, 17);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 513;
			this.expression();
			this.state = 518;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 514;
				this.match(269);
				this.state = 515;
				this.expression();
				}
				}
				this.state = 520;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public operator(): OperatorContext {
		let _localctx: OperatorContext = new OperatorContext(this._ctx, this.state);
		this.enterRule(_localctx, 36, 18);
		let _la: number;
		try {
			this.state = 559;
			switch (this._input.LA(1)) {
			case 227:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 521;
				this.match(227);
				}
				break;
			case 185:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 522;
				this.match(185);
				}
				break;
			case 285:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 523;
				this.match(285);
				}
				break;
			case 286:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 524;
				this.match(286);
				}
				break;
			case 288:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 525;
				this.match(288);
				}
				break;
			case 289:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 526;
				this.match(289);
				}
				break;
			case 287:
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 527;
				this.match(287);
				}
				break;
			case 151:
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 528;
				this.match(151);
				}
				break;
			case 284:
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 529;
				this.match(284);
				}
				break;
			case 126:
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 530;
				this.match(126);
				}
				break;
			case 116:
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 531;
				this.match(116);
				}
				break;
			case 278:
			case 279:
			case 280:
			case 281:
			case 282:
			case 283:
				this.enterOuterAlt(_localctx, 12);
				{
				this.state = 532;
				_la = this._input.LA(1);
				if (!(((((_la - 278)) & ~0x1F) === 0 && ((1 << (_la - 278)) & ((1 << (278 - 278)) | (1 << (279 - 278)) | (1 << (280 - 278)) | (1 << (281 - 278)) | (1 << (282 - 278)) | (1 << (283 - 278)))) !== 0))) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 534;
				_la = this._input.LA(1);
				if (((((_la - 169)) & ~0x1F) === 0 && ((1 << (_la - 169)) & ((1 << (169 - 169)) | (1 << (183 - 169)) | (1 << (186 - 169)))) !== 0)) {
					{
					this.state = 533;
					_la = this._input.LA(1);
					if (!(((((_la - 169)) & ~0x1F) === 0 && ((1 << (_la - 169)) & ((1 << (169 - 169)) | (1 << (183 - 169)) | (1 << (186 - 169)))) !== 0))) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
				}

				}
				break;
			case 150:
			case 171:
			case 189:
			case 209:
			case 215:
			case 216:
			case 217:
			case 218:
			case 222:
				this.enterOuterAlt(_localctx, 13);
				{
				this.state = 537;
				_la = this._input.LA(1);
				if (_la === 222) {
					{
					this.state = 536;
					this.match(222);
					}
				}

				this.state = 549;
				switch (this._input.LA(1)) {
				case 209:
					{
					this.state = 539;
					this.match(209);
					}
					break;
				case 189:
					{
					this.state = 540;
					this.match(189);
					}
					break;
				case 215:
					{
					this.state = 541;
					this.match(215);
					}
					break;
				case 216:
					{
					this.state = 542;
					this.match(216);
					}
					break;
				case 217:
					{
					this.state = 543;
					this.match(217);
					}
					break;
				case 218:
					{
					this.state = 544;
					this.match(218);
					}
					break;
				case 150:
				case 171:
					{
					this.state = 545;
					_la = this._input.LA(1);
					if (!(_la === 150 || _la === 171)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 547;
					_la = this._input.LA(1);
					if (_la === 225) {
						{
						this.state = 546;
						this.match(225);
						}
					}

					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 153:
				this.enterOuterAlt(_localctx, 14);
				{
				this.state = 551;
				this.match(153);
				this.state = 552;
				_la = this._input.LA(1);
				if (!(_la === 127 || _la === 212 || _la === 239)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 554;
				_la = this._input.LA(1);
				if (_la === 183 || _la === 199) {
					{
					this.state = 553;
					_la = this._input.LA(1);
					if (!(_la === 183 || _la === 199)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
				}

				}
				break;
			case 112:
				this.enterOuterAlt(_localctx, 15);
				{
				this.state = 556;
				this.match(112);
				this.state = 557;
				this.match(98);
				this.state = 558;
				this.match(111);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public test(): TestContext {
		let _localctx: TestContext = new TestContext(this._ctx, this.state);
		this.enterRule(_localctx, 38, 19);
		let _la: number;
		try {
			this.state = 606;
			switch (this._input.LA(1)) {
			case 214:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 561;
				this.match(214);
				this.state = 563;
				_la = this._input.LA(1);
				if (_la === 222) {
					{
					this.state = 562;
					this.match(222);
					}
				}

				this.state = 602;
				switch (this._input.LA(1)) {
				case 224:
					{
					this.state = 565;
					this.match(224);
					}
					break;
				case 238:
					{
					this.state = 566;
					this.match(238);
					}
					break;
				case 203:
					{
					this.state = 567;
					this.match(203);
					}
					break;
				case 26:
					{
					this.state = 568;
					this.match(26);
					}
					break;
				case 261:
					{
					this.state = 569;
					this.match(261);
					this.state = 571;
					switch ( this.interpreter.adaptivePredict(this._input, 35, this._ctx) ) {
					case 1:
						{
						this.state = 570;
						this.match(232);
						}
						break;
					}
					}
					break;
				case 44:
					{
					this.state = 573;
					this.match(44);
					this.state = 579;
					switch ( this.interpreter.adaptivePredict(this._input, 36, this._ctx) ) {
					case 1:
						{
						this.state = 574;
						this.match(94);
						}
						break;

					case 2:
						{
						this.state = 575;
						this.match(267);
						this.state = 576;
						this.name();
						this.state = 577;
						this.match(268);
						}
						break;
					}
					}
					break;
				case 225:
					{
					this.state = 581;
					this.match(225);
					this.state = 583;
					_la = this._input.LA(1);
					if (_la === 100) {
						{
						this.state = 582;
						this.match(100);
						}
					}

					this.state = 585;
					this.match(267);
					this.state = 587;
					switch ( this.interpreter.adaptivePredict(this._input, 38, this._ctx) ) {
					case 1:
						{
						this.state = 586;
						this.match(60);
						}
						break;
					}
					this.state = 589;
					this.typeName();
					this.state = 597;
					_la = this._input.LA(1);
					while (_la === 269) {
						{
						{
						this.state = 590;
						this.match(269);
						this.state = 592;
						switch ( this.interpreter.adaptivePredict(this._input, 39, this._ctx) ) {
						case 1:
							{
							this.state = 591;
							this.match(60);
							}
							break;
						}
						this.state = 594;
						this.typeName();
						}
						}
						this.state = 599;
						_la = this._input.LA(1);
					}
					this.state = 600;
					this.match(268);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 112:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 604;
				this.match(112);
				this.state = 605;
				this.match(48);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public term(): TermContext {
		let _localctx: TermContext = new TermContext(this._ctx, this.state);
		this.enterRule(_localctx, 40, 20);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 611;
			_la = this._input.LA(1);
			while (_la === 194 || _la === 222 || _la === 229 || _la === 250 || _la === 285 || _la === 286) {
				{
				{
				this.state = 608;
				_localctx.__tset1148 = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === 194 || _la === 222 || _la === 229 || _la === 250 || _la === 285 || _la === 286)) {
					_localctx.__tset1148 = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				_localctx._prefixes.push(_localctx.__tset1148);
				}
				}
				this.state = 613;
				_la = this._input.LA(1);
			}
			this.state = 622;
			switch (this._input.LA(1)) {
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
			case 272:
				{
				this.state = 614;
				this.reference();
				}
				break;
			case 122:
			case 139:
			case 173:
			case 196:
			case 203:
			case 224:
			case 238:
			case 258:
			case 259:
			case 260:
			case 263:
			case 288:
				{
				this.state = 615;
				this.literal();
				}
				break;
			case 267:
				{
				this.state = 616;
				this.parenthesis();
				}
				break;
			case 247:
				{
				this.state = 617;
				this.subquery();
				}
				break;
			case 191:
				{
				this.state = 618;
				this.caseExpression();
				}
				break;
			case 115:
			case 174:
			case 181:
				{
				this.state = 619;
				this.cast();
				}
				break;
			case 202:
				{
				this.state = 620;
				this.exists();
				}
				break;
			case 135:
				{
				this.state = 621;
				this.groupingSets();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public literal(): LiteralContext {
		let _localctx: LiteralContext = new LiteralContext(this._ctx, this.state);
		this.enterRule(_localctx, 42, 21);
		let _la: number;
		try {
			this.state = 651;
			switch (this._input.LA(1)) {
			case 260:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 624;
				this.match(260);
				this.state = 626;
				switch ( this.interpreter.adaptivePredict(this._input, 45, this._ctx) ) {
				case 1:
					{
					this.state = 625;
					this.match(275);
					}
					break;
				}
				}
				break;
			case 258:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 628;
				this.match(258);
				}
				break;
			case 259:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 629;
				this.match(259);
				}
				break;
			case 224:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 630;
				this.match(224);
				}
				break;
			case 238:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 631;
				this.match(238);
				}
				break;
			case 203:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 632;
				this.match(203);
				}
				break;
			case 263:
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 633;
				this.match(263);
				}
				break;
			case 196:
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 634;
				this.match(196);
				}
				break;
			case 288:
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 635;
				this.match(288);
				}
				break;
			case 122:
			case 173:
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 636;
				_la = this._input.LA(1);
				if (!(_la === 122 || _la === 173)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 637;
				this.match(258);
				}
				break;
			case 139:
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 638;
				this.match(139);
				this.state = 639;
				this.match(258);
				this.state = 640;
				this.name();
				this.state = 642;
				_la = this._input.LA(1);
				if (_la === 267) {
					{
					this.state = 641;
					this.precision();
					}
				}

				this.state = 649;
				_la = this._input.LA(1);
				if (_la === 236) {
					{
					this.state = 644;
					this.match(236);
					this.state = 645;
					this.name();
					this.state = 647;
					_la = this._input.LA(1);
					if (_la === 267) {
						{
						this.state = 646;
						this.precision();
						}
					}

					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public precision(): PrecisionContext {
		let _localctx: PrecisionContext = new PrecisionContext(this._ctx, this.state);
		this.enterRule(_localctx, 44, 22);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 653;
			this.match(267);
			this.state = 654;
			this.match(260);
			this.state = 657;
			_la = this._input.LA(1);
			if (_la === 269) {
				{
				this.state = 655;
				this.match(269);
				this.state = 656;
				this.match(260);
				}
			}

			this.state = 659;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public reference(): ReferenceContext {
		let _localctx: ReferenceContext = new ReferenceContext(this._ctx, this.state);
		this.enterRule(_localctx, 46, 23);
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 667;
			switch (this._input.LA(1)) {
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				{
				this.state = 661;
				this.name();
				}
				break;
			case 272:
				{
				this.state = 662;
				this.match(272);
				this.state = 665;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 261:
				case 262:
					{
					this.state = 663;
					this.name();
					}
					break;
				case 260:
					{
					this.state = 664;
					this.match(260);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 672;
			_alt = this.interpreter.adaptivePredict(this._input, 53, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 669;
					this.suffix();
					}
					}
				}
				this.state = 674;
				_alt = this.interpreter.adaptivePredict(this._input, 53, this._ctx);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public suffix(): SuffixContext {
		let _localctx: SuffixContext = new SuffixContext(this._ctx, this.state);
		this.enterRule(_localctx, 48, 24);
		let _la: number;
		try {
			this.state = 708;
			switch (this._input.LA(1)) {
			case 275:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 675;
				this.match(275);
				this.state = 678;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 261:
				case 262:
					{
					this.state = 676;
					this.name();
					}
					break;
				case 288:
					{
					this.state = 677;
					this.match(288);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 267:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 680;
				this.argumentList();
				}
				break;
			case 247:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 681;
				this.subquery();
				}
				break;
			case 290:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 682;
				this.match(290);
				this.state = 683;
				this.name();
				}
				break;
			case 266:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 684;
				this.match(266);
				}
				break;
			case 291:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 685;
				this.databaseLink();
				}
				break;
			case 180:
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 686;
				this.match(180);
				this.state = 687;
				this.match(207);
				this.state = 688;
				this.match(267);
				this.state = 689;
				this.orderBy();
				this.state = 690;
				this.match(268);
				}
				break;
			case 142:
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 692;
				this.match(142);
				this.state = 693;
				this.match(267);
				this.state = 694;
				this.match(261);
				this.state = 695;
				_la = this._input.LA(1);
				if (!(_la === 32 || _la === 46)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 696;
				this.orderBy();
				this.state = 697;
				this.match(268);
				}
				break;
			case 251:
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 699;
				this.match(251);
				this.state = 700;
				_la = this._input.LA(1);
				if (!(_la === 32 || _la === 46)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				break;
			case 137:
			case 164:
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 701;
				_la = this._input.LA(1);
				if (!(_la === 137 || _la === 164)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 702;
				this.match(57);
				}
				break;
			case 158:
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 703;
				this.match(158);
				this.state = 706;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 261:
				case 262:
					{
					this.state = 704;
					this.name();
					}
					break;
				case 267:
					{
					this.state = 705;
					this.window();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public argumentList(): ArgumentListContext {
		let _localctx: ArgumentListContext = new ArgumentListContext(this._ctx, this.state);
		this.enterRule(_localctx, 50, 25);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 710;
			this.match(267);
			this.state = 719;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (115 - 96)) | (1 << (122 - 96)))) !== 0) || _la === 135 || _la === 139 || ((((_la - 173)) & ~0x1F) === 0 && ((1 << (_la - 173)) & ((1 << (173 - 173)) | (1 << (174 - 173)) | (1 << (181 - 173)) | (1 << (183 - 173)) | (1 << (191 - 173)) | (1 << (194 - 173)) | (1 << (196 - 173)) | (1 << (199 - 173)) | (1 << (202 - 173)) | (1 << (203 - 173)))) !== 0) || ((((_la - 222)) & ~0x1F) === 0 && ((1 << (_la - 222)) & ((1 << (222 - 222)) | (1 << (224 - 222)) | (1 << (229 - 222)) | (1 << (238 - 222)) | (1 << (240 - 222)) | (1 << (247 - 222)) | (1 << (248 - 222)) | (1 << (249 - 222)) | (1 << (250 - 222)))) !== 0) || ((((_la - 258)) & ~0x1F) === 0 && ((1 << (_la - 258)) & ((1 << (258 - 258)) | (1 << (259 - 258)) | (1 << (260 - 258)) | (1 << (261 - 258)) | (1 << (262 - 258)) | (1 << (263 - 258)) | (1 << (267 - 258)) | (1 << (272 - 258)) | (1 << (285 - 258)) | (1 << (286 - 258)) | (1 << (288 - 258)))) !== 0)) {
				{
				this.state = 711;
				this.argument();
				this.state = 716;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 712;
					this.match(269);
					this.state = 713;
					this.argument();
					}
					}
					this.state = 718;
					_la = this._input.LA(1);
				}
				}
			}

			this.state = 721;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public argument(): ArgumentContext {
		let _localctx: ArgumentContext = new ArgumentContext(this._ctx, this.state);
		this.enterRule(_localctx, 52, 26);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 725;
			_la = this._input.LA(1);
			if (_la === 248) {
				{
				this.state = 723;
				this.match(248);
				this.state = 724;
				this.match(273);
				}
			}

			this.state = 730;
			_la = this._input.LA(1);
			while (_la === 183 || _la === 199 || _la === 240 || _la === 249) {
				{
				{
				this.state = 727;
				_localctx.__tset1469 = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === 183 || _la === 199 || _la === 240 || _la === 249)) {
					_localctx.__tset1469 = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				_localctx._prefixes.push(_localctx.__tset1469);
				}
				}
				this.state = 732;
				_la = this._input.LA(1);
			}
			this.state = 733;
			this.expression();
			this.state = 737;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 26) | (1 << 28))) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & ((1 << (35 - 35)) | (1 << (41 - 35)) | (1 << (56 - 35)) | (1 << (66 - 35)))) !== 0) || ((((_la - 73)) & ~0x1F) === 0 && ((1 << (_la - 73)) & ((1 << (73 - 73)) | (1 << (94 - 73)) | (1 << (102 - 73)))) !== 0) || ((((_la - 105)) & ~0x1F) === 0 && ((1 << (_la - 105)) & ((1 << (105 - 105)) | (1 << (107 - 105)) | (1 << (108 - 105)))) !== 0) || ((((_la - 137)) & ~0x1F) === 0 && ((1 << (_la - 137)) & ((1 << (137 - 137)) | (1 << (164 - 137)) | (1 << (166 - 137)))) !== 0) || ((((_la - 176)) & ~0x1F) === 0 && ((1 << (_la - 176)) & ((1 << (176 - 176)) | (1 << (187 - 176)) | (1 << (196 - 176)) | (1 << (203 - 176)) | (1 << (205 - 176)))) !== 0) || ((((_la - 224)) & ~0x1F) === 0 && ((1 << (_la - 224)) & ((1 << (224 - 224)) | (1 << (226 - 224)) | (1 << (228 - 224)) | (1 << (238 - 224)) | (1 << (240 - 224)) | (1 << (246 - 224)))) !== 0) || _la === 272) {
				{
				{
				this.state = 734;
				this.argumentClause();
				}
				}
				this.state = 739;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public argumentClause(): ArgumentClauseContext {
		let _localctx: ArgumentClauseContext = new ArgumentClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 54, 27);
		let _la: number;
		try {
			this.state = 767;
			switch (this._input.LA(1)) {
			case 66:
			case 102:
			case 176:
			case 196:
			case 205:
			case 272:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 750;
				switch (this._input.LA(1)) {
				case 205:
					{
					this.state = 740;
					this.match(205);
					}
					break;
				case 102:
					{
					this.state = 741;
					this.match(102);
					}
					break;
				case 272:
					{
					this.state = 742;
					this.match(272);
					}
					break;
				case 196:
					{
					this.state = 743;
					this.match(196);
					}
					break;
				case 176:
					{
					this.state = 744;
					this.match(176);
					}
					break;
				case 66:
					{
					this.state = 745;
					this.match(66);
					this.state = 748;
					_la = this._input.LA(1);
					if (_la === 190) {
						{
						this.state = 746;
						this.match(190);
						this.state = 747;
						this.match(102);
						}
					}

					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 752;
				this.expression();
				}
				break;
			case 166:
			case 187:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 753;
				_la = this._input.LA(1);
				if (!(_la === 166 || _la === 187)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 754;
				this.typeName();
				this.state = 757;
				_la = this._input.LA(1);
				if (_la === 261) {
					{
					this.state = 755;
					this.match(261);
					this.state = 756;
					this.match(258);
					}
				}

				}
				break;
			case 228:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 759;
				this.orderBy();
				}
				break;
			case 1:
			case 26:
			case 28:
			case 35:
			case 41:
			case 56:
			case 73:
			case 94:
			case 105:
			case 107:
			case 108:
			case 137:
			case 164:
			case 203:
			case 224:
			case 226:
			case 238:
			case 240:
			case 246:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 760;
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 26) | (1 << 28))) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & ((1 << (35 - 35)) | (1 << (41 - 35)) | (1 << (56 - 35)))) !== 0) || _la === 73 || _la === 94 || ((((_la - 105)) & ~0x1F) === 0 && ((1 << (_la - 105)) & ((1 << (105 - 105)) | (1 << (107 - 105)) | (1 << (108 - 105)))) !== 0) || _la === 137 || _la === 164 || ((((_la - 203)) & ~0x1F) === 0 && ((1 << (_la - 203)) & ((1 << (203 - 203)) | (1 << (224 - 203)) | (1 << (226 - 203)))) !== 0) || ((((_la - 238)) & ~0x1F) === 0 && ((1 << (_la - 238)) & ((1 << (238 - 238)) | (1 << (240 - 238)) | (1 << (246 - 238)))) !== 0))) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 764;
				_la = this._input.LA(1);
				while (_la === 6 || ((((_la - 44)) & ~0x1F) === 0 && ((1 << (_la - 44)) & ((1 << (44 - 44)) | (1 << (57 - 44)) | (1 << (58 - 44)))) !== 0) || _la === 99 || ((((_la - 258)) & ~0x1F) === 0 && ((1 << (_la - 258)) & ((1 << (258 - 258)) | (1 << (260 - 258)) | (1 << (261 - 258)) | (1 << (278 - 258)))) !== 0)) {
					{
					{
					this.state = 761;
					_la = this._input.LA(1);
					if (!(_la === 6 || ((((_la - 44)) & ~0x1F) === 0 && ((1 << (_la - 44)) & ((1 << (44 - 44)) | (1 << (57 - 44)) | (1 << (58 - 44)))) !== 0) || _la === 99 || ((((_la - 258)) & ~0x1F) === 0 && ((1 << (_la - 258)) & ((1 << (258 - 258)) | (1 << (260 - 258)) | (1 << (261 - 258)) | (1 << (278 - 258)))) !== 0))) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
					}
					this.state = 766;
					_la = this._input.LA(1);
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public parenthesis(): ParenthesisContext {
		let _localctx: ParenthesisContext = new ParenthesisContext(this._ctx, this.state);
		this.enterRule(_localctx, 56, 28);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 769;
			this.match(267);
			this.state = 775;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (115 - 96)) | (1 << (122 - 96)))) !== 0) || _la === 135 || _la === 139 || ((((_la - 173)) & ~0x1F) === 0 && ((1 << (_la - 173)) & ((1 << (173 - 173)) | (1 << (174 - 173)) | (1 << (181 - 173)) | (1 << (191 - 173)) | (1 << (194 - 173)) | (1 << (196 - 173)) | (1 << (202 - 173)) | (1 << (203 - 173)))) !== 0) || ((((_la - 222)) & ~0x1F) === 0 && ((1 << (_la - 222)) & ((1 << (222 - 222)) | (1 << (224 - 222)) | (1 << (229 - 222)) | (1 << (238 - 222)) | (1 << (247 - 222)) | (1 << (250 - 222)))) !== 0) || ((((_la - 258)) & ~0x1F) === 0 && ((1 << (_la - 258)) & ((1 << (258 - 258)) | (1 << (259 - 258)) | (1 << (260 - 258)) | (1 << (261 - 258)) | (1 << (262 - 258)) | (1 << (263 - 258)) | (1 << (267 - 258)) | (1 << (272 - 258)) | (1 << (285 - 258)) | (1 << (286 - 258)) | (1 << (288 - 258)))) !== 0)) {
				{
				this.state = 770;
				this.expressions();
				this.state = 773;
				_la = this._input.LA(1);
				if (_la === 187) {
					{
					this.state = 771;
					this.match(187);
					this.state = 772;
					this.typeName();
					}
				}

				}
			}

			this.state = 777;
			this.match(268);
			this.state = 787;
			switch ( this.interpreter.adaptivePredict(this._input, 70, this._ctx) ) {
			case 1:
				{
				this.state = 778;
				this.intervalFields();
				}
				break;

			case 2:
				{
				this.state = 779;
				this.match(275);
				this.state = 780;
				this.name();
				this.state = 784;
				_alt = this.interpreter.adaptivePredict(this._input, 69, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 781;
						this.suffix();
						}
						}
					}
					this.state = 786;
					_alt = this.interpreter.adaptivePredict(this._input, 69, this._ctx);
				}
				}
				break;
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public intervalFields(): IntervalFieldsContext {
		let _localctx: IntervalFieldsContext = new IntervalFieldsContext(this._ctx, this.state);
		this.enterRule(_localctx, 58, 29);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 789;
			_la = this._input.LA(1);
			if (!(_la === 22 || _la === 110)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 791;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 790;
				this.precision();
				}
			}

			this.state = 793;
			this.match(236);
			this.state = 794;
			this.name();
			this.state = 796;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 795;
				this.precision();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public subquery(): SubqueryContext {
		let _localctx: SubqueryContext = new SubqueryContext(this._ctx, this.state);
		this.enterRule(_localctx, 60, 30);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 798;
			this.match(247);
			this.state = 799;
			this.query();
			this.state = 800;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public exists(): ExistsContext {
		let _localctx: ExistsContext = new ExistsContext(this._ctx, this.state);
		this.enterRule(_localctx, 62, 31);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 802;
			this.match(202);
			this.state = 803;
			this.subquery();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public groupingSets(): GroupingSetsContext {
		let _localctx: GroupingSetsContext = new GroupingSetsContext(this._ctx, this.state);
		this.enterRule(_localctx, 64, 32);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 805;
			this.match(135);
			this.state = 806;
			this.match(261);
			this.state = 807;
			this.parenthesis();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public caseExpression(): CaseExpressionContext {
		let _localctx: CaseExpressionContext = new CaseExpressionContext(this._ctx, this.state);
		this.enterRule(_localctx, 66, 33);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 809;
			this.match(191);
			this.state = 811;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (115 - 96)) | (1 << (122 - 96)))) !== 0) || _la === 135 || _la === 139 || ((((_la - 173)) & ~0x1F) === 0 && ((1 << (_la - 173)) & ((1 << (173 - 173)) | (1 << (174 - 173)) | (1 << (181 - 173)) | (1 << (191 - 173)) | (1 << (194 - 173)) | (1 << (196 - 173)) | (1 << (202 - 173)) | (1 << (203 - 173)))) !== 0) || ((((_la - 222)) & ~0x1F) === 0 && ((1 << (_la - 222)) & ((1 << (222 - 222)) | (1 << (224 - 222)) | (1 << (229 - 222)) | (1 << (238 - 222)) | (1 << (247 - 222)) | (1 << (250 - 222)))) !== 0) || ((((_la - 258)) & ~0x1F) === 0 && ((1 << (_la - 258)) & ((1 << (258 - 258)) | (1 << (259 - 258)) | (1 << (260 - 258)) | (1 << (261 - 258)) | (1 << (262 - 258)) | (1 << (263 - 258)) | (1 << (267 - 258)) | (1 << (272 - 258)) | (1 << (285 - 258)) | (1 << (286 - 258)) | (1 << (288 - 258)))) !== 0)) {
				{
				this.state = 810;
				_localctx._operand = this.expression();
				}
			}

			this.state = 818;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 813;
				this.match(244);
				this.state = 814;
				_localctx._expression = this.expression();
				_localctx._tests.push(_localctx._expression);
				this.state = 815;
				this.match(235);
				this.state = 816;
				_localctx._expression = this.expression();
				_localctx._results.push(_localctx._expression);
				}
				}
				this.state = 820;
				_la = this._input.LA(1);
			} while (_la === 244);
			this.state = 824;
			_la = this._input.LA(1);
			if (_la === 201) {
				{
				this.state = 822;
				this.match(201);
				this.state = 823;
				_localctx._otherwise = this.expression();
				}
			}

			this.state = 826;
			this.match(125);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public cast(): CastContext {
		let _localctx: CastContext = new CastContext(this._ctx, this.state);
		this.enterRule(_localctx, 68, 34);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 828;
			_la = this._input.LA(1);
			if (!(_la === 115 || _la === 174 || _la === 181)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 829;
			this.match(267);
			this.state = 830;
			_localctx._operand = this.expression();
			this.state = 831;
			this.match(187);
			this.state = 832;
			this.typeName();
			this.state = 839;
			_la = this._input.LA(1);
			if (_la === 196) {
				{
				this.state = 833;
				this.match(196);
				this.state = 834;
				_localctx._onError = this.expression();
				this.state = 835;
				this.match(226);
				this.state = 836;
				this.match(261);
				this.state = 837;
				this.match(28);
				}
			}

			this.state = 843;
			_la = this._input.LA(1);
			if (_la === 269) {
				{
				this.state = 841;
				this.match(269);
				this.state = 842;
				this.expressions();
				}
			}

			this.state = 845;
			this.match(268);
			this.state = 849;
			_alt = this.interpreter.adaptivePredict(this._input, 78, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 846;
					this.suffix();
					}
					}
				}
				this.state = 851;
				_alt = this.interpreter.adaptivePredict(this._input, 78, this._ctx);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public window(): WindowContext {
		let _localctx: WindowContext = new WindowContext(this._ctx, this.state);
		this.enterRule(_localctx, 70, 35);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 852;
			this.match(267);
			this.state = 854;
			switch ( this.interpreter.adaptivePredict(this._input, 79, this._ctx) ) {
			case 1:
				{
				this.state = 853;
				this.name();
				}
				break;
			}
			this.state = 859;
			_la = this._input.LA(1);
			if (_la === 159) {
				{
				this.state = 856;
				this.match(159);
				this.state = 857;
				this.match(190);
				this.state = 858;
				this.expressions();
				}
			}

			this.state = 862;
			_la = this._input.LA(1);
			if (_la === 228) {
				{
				this.state = 861;
				this.orderBy();
				}
			}

			this.state = 865;
			_la = this._input.LA(1);
			if (_la === 37 || _la === 75 || _la === 86) {
				{
				this.state = 864;
				this.frame();
				}
			}

			this.state = 867;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public frame(): FrameContext {
		let _localctx: FrameContext = new FrameContext(this._ctx, this.state);
		this.enterRule(_localctx, 72, 36);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 869;
			_localctx._unit = this._input.LT(1);
			_la = this._input.LA(1);
			if (!(_la === 37 || _la === 75 || _la === 86)) {
				_localctx._unit = this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 874;
			_la = this._input.LA(1);
			if (_la === 189) {
				{
				this.state = 870;
				this.match(189);
				this.state = 871;
				this.frameBound();
				this.state = 872;
				this.match(185);
				}
			}

			this.state = 876;
			this.frameBound();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public frameBound(): FrameBoundContext {
		let _localctx: FrameBoundContext = new FrameBoundContext(this._ctx, this.state);
		this.enterRule(_localctx, 74, 37);
		let _la: number;
		try {
			this.state = 883;
			switch (this._input.LA(1)) {
			case 120:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 878;
				this.match(120);
				this.state = 879;
				this.match(85);
				}
				break;
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 115:
			case 122:
			case 135:
			case 139:
			case 173:
			case 174:
			case 181:
			case 191:
			case 194:
			case 196:
			case 202:
			case 203:
			case 222:
			case 224:
			case 229:
			case 238:
			case 247:
			case 250:
			case 258:
			case 259:
			case 260:
			case 261:
			case 262:
			case 263:
			case 267:
			case 272:
			case 285:
			case 286:
			case 288:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 880;
				this.expression();
				this.state = 881;
				_la = this._input.LA(1);
				if (!(_la === 33 || _la === 71)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public orderBy(): OrderByContext {
		let _localctx: OrderByContext = new OrderByContext(this._ctx, this.state);
		this.enterRule(_localctx, 76, 38);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 885;
			this.match(228);
			this.state = 887;
			_la = this._input.LA(1);
			if (_la === 91) {
				{
				this.state = 886;
				this.match(91);
				}
			}

			this.state = 889;
			this.match(190);
			this.state = 890;
			this.orderItem();
			this.state = 895;
			_alt = this.interpreter.adaptivePredict(this._input, 86, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 891;
					this.match(269);
					this.state = 892;
					this.orderItem();
					}
					}
				}
				this.state = 897;
				_alt = this.interpreter.adaptivePredict(this._input, 86, this._ctx);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public orderItem(): OrderItemContext {
		let _localctx: OrderItemContext = new OrderItemContext(this._ctx, this.state);
		this.enterRule(_localctx, 78, 39);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 898;
			this.expression();
			this.state = 900;
			_la = this._input.LA(1);
			if (_la === 188 || _la === 198) {
				{
				this.state = 899;
				_la = this._input.LA(1);
				if (!(_la === 188 || _la === 198)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
			}

			this.state = 904;
			_la = this._input.LA(1);
			if (_la === 57) {
				{
				this.state = 902;
				this.match(57);
				this.state = 903;
				_la = this._input.LA(1);
				if (!(_la === 32 || _la === 46)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public query(): QueryContext {
		let _localctx: QueryContext = new QueryContext(this._ctx, this.state);
		this.enterRule(_localctx, 80, 40);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 907;
			_la = this._input.LA(1);
			if (_la === 246) {
				{
				this.state = 906;
				this.withClause();
				}
			}

			this.state = 909;
			this.queryTerm();
			this.state = 915;
			_la = this._input.LA(1);
			while (_la === 127 || ((((_la - 212)) & ~0x1F) === 0 && ((1 << (_la - 212)) & ((1 << (212 - 212)) | (1 << (220 - 212)) | (1 << (239 - 212)))) !== 0)) {
				{
				{
				this.state = 910;
				this.setOperator();
				this.state = 911;
				this.queryTerm();
				}
				}
				this.state = 917;
				_la = this._input.LA(1);
			}
			this.state = 925;
			_la = this._input.LA(1);
			while (_la === 130 || _la === 156 || _la === 204 || _la === 228 || _la === 246) {
				{
				this.state = 923;
				switch (this._input.LA(1)) {
				case 228:
					{
					this.state = 918;
					this.orderBy();
					}
					break;
				case 156:
					{
					this.state = 919;
					this.offset();
					}
					break;
				case 130:
					{
					this.state = 920;
					this.fetchFirst();
					}
					break;
				case 204:
					{
					this.state = 921;
					this.forUpdate();
					}
					break;
				case 246:
					{
					this.state = 922;
					this.restriction();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 927;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public withClause(): WithClauseContext {
		let _localctx: WithClauseContext = new WithClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 82, 41);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 928;
			this.match(246);
			this.state = 934;
			_la = this._input.LA(1);
			while (_la === 133 || _la === 162) {
				{
				{
				this.state = 929;
				this.subprogram();
				this.state = 930;
				this.match(270);
				}
				}
				this.state = 936;
				_la = this._input.LA(1);
			}
			this.state = 945;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
				{
				this.state = 937;
				this.commonTable();
				this.state = 942;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 938;
					this.match(269);
					this.state = 939;
					this.commonTable();
					}
					}
					this.state = 944;
					_la = this._input.LA(1);
				}
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public commonTable(): CommonTableContext {
		let _localctx: CommonTableContext = new CommonTableContext(this._ctx, this.state);
		this.enterRule(_localctx, 84, 42);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 947;
			this.name();
			this.state = 949;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 948;
				this.nameList();
				}
			}

			this.state = 951;
			this.match(187);
			this.state = 957;
			switch (this._input.LA(1)) {
			case 247:
				{
				this.state = 952;
				this.subquery();
				}
				break;
			case 267:
				{
				this.state = 953;
				this.match(267);
				this.state = 954;
				this.valuesList();
				this.state = 955;
				this.match(268);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 960;
			_la = this._input.LA(1);
			if (_la === 89) {
				{
				this.state = 959;
				this.searchClause();
				}
			}

			this.state = 963;
			_la = this._input.LA(1);
			if (_la === 21) {
				{
				this.state = 962;
				this.cycleClause();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public searchClause(): SearchClauseContext {
		let _localctx: SearchClauseContext = new SearchClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 86, 43);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 965;
			this.match(89);
			this.state = 966;
			_la = this._input.LA(1);
			if (!(_la === 9 || _la === 23)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 967;
			this.match(32);
			this.state = 968;
			this.match(190);
			this.state = 969;
			this.orderItem();
			this.state = 974;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 970;
				this.match(269);
				this.state = 971;
				this.orderItem();
				}
				}
				this.state = 976;
				_la = this._input.LA(1);
			}
			this.state = 977;
			this.match(232);
			this.state = 978;
			this.name();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public cycleClause(): CycleClauseContext {
		let _localctx: CycleClauseContext = new CycleClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 88, 44);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 980;
			this.match(21);
			this.state = 981;
			_localctx._name = this.name();
			_localctx._columns.push(_localctx._name);
			this.state = 986;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 982;
				this.match(269);
				this.state = 983;
				_localctx._name = this.name();
				_localctx._columns.push(_localctx._name);
				}
				}
				this.state = 988;
				_la = this._input.LA(1);
			}
			this.state = 989;
			this.match(232);
			this.state = 990;
			_localctx._mark = this.name();
			this.state = 991;
			this.match(236);
			this.state = 992;
			_localctx._marked = this.term();
			this.state = 993;
			this.match(196);
			this.state = 994;
			_localctx._unmarked = this.term();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public queryTerm(): QueryTermContext {
		let _localctx: QueryTermContext = new QueryTermContext(this._ctx, this.state);
		this.enterRule(_localctx, 90, 45);
		try {
			this.state = 998;
			switch (this._input.LA(1)) {
			case 231:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 996;
				this.select();
				}
				break;
			case 247:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 997;
				this.subquery();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public setOperator(): SetOperatorContext {
		let _localctx: SetOperatorContext = new SetOperatorContext(this._ctx, this.state);
		this.enterRule(_localctx, 92, 46);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1000;
			_la = this._input.LA(1);
			if (!(_la === 127 || ((((_la - 212)) & ~0x1F) === 0 && ((1 << (_la - 212)) & ((1 << (212 - 212)) | (1 << (220 - 212)) | (1 << (239 - 212)))) !== 0))) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 1002;
			_la = this._input.LA(1);
			if (_la === 183 || _la === 199) {
				{
				this.state = 1001;
				_la = this._input.LA(1);
				if (!(_la === 183 || _la === 199)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public select(): SelectContext {
		let _localctx: SelectContext = new SelectContext(this._ctx, this.state);
		this.enterRule(_localctx, 94, 47);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1004;
			this.match(231);
			this.state = 1006;
			_la = this._input.LA(1);
			if (_la === 183 || _la === 199 || _la === 240) {
				{
				this.state = 1005;
				_la = this._input.LA(1);
				if (!(_la === 183 || _la === 199 || _la === 240)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
			}

			this.state = 1008;
			this.selectItem();
			this.state = 1013;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 1009;
				this.match(269);
				this.state = 1010;
				this.selectItem();
				}
				}
				this.state = 1015;
				_la = this._input.LA(1);
			}
			this.state = 1017;
			_la = this._input.LA(1);
			if (_la === 114 || _la === 213) {
				{
				this.state = 1016;
				this.into();
				}
			}

			this.state = 1028;
			_la = this._input.LA(1);
			if (_la === 205) {
				{
				this.state = 1019;
				this.match(205);
				this.state = 1020;
				this.tableSource();
				this.state = 1025;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 1021;
					this.match(269);
					this.state = 1022;
					this.tableSource();
					}
					}
					this.state = 1027;
					_la = this._input.LA(1);
				}
				}
			}

			this.state = 1031;
			_la = this._input.LA(1);
			if (_la === 245) {
				{
				this.state = 1030;
				this.where();
				}
			}

			this.state = 1039;
			_la = this._input.LA(1);
			while (((((_la - 193)) & ~0x1F) === 0 && ((1 << (_la - 193)) & ((1 << (193 - 193)) | (1 << (207 - 193)) | (1 << (208 - 193)))) !== 0) || _la === 233) {
				{
				this.state = 1037;
				switch (this._input.LA(1)) {
				case 233:
					{
					this.state = 1033;
					this.startWith();
					}
					break;
				case 193:
					{
					this.state = 1034;
					this.connectBy();
					}
					break;
				case 207:
					{
					this.state = 1035;
					this.groupBy();
					}
					break;
				case 208:
					{
					this.state = 1036;
					this.having();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 1041;
				_la = this._input.LA(1);
			}
			this.state = 1051;
			_la = this._input.LA(1);
			if (_la === 179) {
				{
				this.state = 1042;
				this.match(179);
				this.state = 1043;
				this.namedWindow();
				this.state = 1048;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 1044;
					this.match(269);
					this.state = 1045;
					this.namedWindow();
					}
					}
					this.state = 1050;
					_la = this._input.LA(1);
				}
				}
			}

			this.state = 1054;
			_la = this._input.LA(1);
			if (_la === 152) {
				{
				this.state = 1053;
				this.modelClause();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public selectItem(): SelectItemContext {
		let _localctx: SelectItemContext = new SelectItemContext(this._ctx, this.state);
		this.enterRule(_localctx, 96, 48);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1056;
			this.expression();
			this.state = 1061;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 187 || _la === 261 || _la === 262) {
				{
				this.state = 1058;
				_la = this._input.LA(1);
				if (_la === 187) {
					{
					this.state = 1057;
					this.match(187);
					}
				}

				this.state = 1060;
				this.name();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public into(): IntoContext {
		let _localctx: IntoContext = new IntoContext(this._ctx, this.state);
		this.enterRule(_localctx, 98, 49);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1065;
			_la = this._input.LA(1);
			if (_la === 114) {
				{
				this.state = 1063;
				this.match(114);
				this.state = 1064;
				this.match(13);
				}
			}

			this.state = 1067;
			this.match(213);
			this.state = 1068;
			this.reference();
			this.state = 1073;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 1069;
				this.match(269);
				this.state = 1070;
				this.reference();
				}
				}
				this.state = 1075;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public where(): WhereContext {
		let _localctx: WhereContext = new WhereContext(this._ctx, this.state);
		this.enterRule(_localctx, 100, 50);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1076;
			this.match(245);
			this.state = 1077;
			this.expression();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public startWith(): StartWithContext {
		let _localctx: StartWithContext = new StartWithContext(this._ctx, this.state);
		this.enterRule(_localctx, 102, 51);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1079;
			this.match(233);
			this.state = 1080;
			this.match(246);
			this.state = 1081;
			this.expression();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public connectBy(): ConnectByContext {
		let _localctx: ConnectByContext = new ConnectByContext(this._ctx, this.state);
		this.enterRule(_localctx, 104, 52);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1083;
			this.match(193);
			this.state = 1084;
			this.match(190);
			this.state = 1086;
			_la = this._input.LA(1);
			if (_la === 221) {
				{
				this.state = 1085;
				this.match(221);
				}
			}

			this.state = 1088;
			this.expression();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public groupBy(): GroupByContext {
		let _localctx: GroupByContext = new GroupByContext(this._ctx, this.state);
		this.enterRule(_localctx, 106, 53);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1090;
			this.match(207);
			this.state = 1091;
			this.match(190);
			this.state = 1092;
			this.expressions();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public having(): HavingContext {
		let _localctx: HavingContext = new HavingContext(this._ctx, this.state);
		this.enterRule(_localctx, 108, 54);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1094;
			this.match(208);
			this.state = 1095;
			this.expression();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public namedWindow(): NamedWindowContext {
		let _localctx: NamedWindowContext = new NamedWindowContext(this._ctx, this.state);
		this.enterRule(_localctx, 110, 55);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1097;
			this.name();
			this.state = 1098;
			this.match(187);
			this.state = 1099;
			this.window();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public modelClause(): ModelClauseContext {
		let _localctx: ModelClauseContext = new ModelClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 112, 56);
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1101;
			this.match(152);
			this.state = 1113;
			_alt = this.interpreter.adaptivePredict(this._input, 121, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					this.state = 1111;
					switch (this._input.LA(1)) {
					case 1:
					case 2:
					case 3:
					case 4:
					case 5:
					case 6:
					case 7:
					case 8:
					case 9:
					case 10:
					case 11:
					case 12:
					case 13:
					case 14:
					case 15:
					case 16:
					case 17:
					case 18:
					case 19:
					case 20:
					case 21:
					case 22:
					case 23:
					case 24:
					case 25:
					case 26:
					case 27:
					case 28:
					case 29:
					case 30:
					case 31:
					case 32:
					case 33:
					case 34:
					case 35:
					case 36:
					case 37:
					case 38:
					case 39:
					case 40:
					case 41:
					case 42:
					case 43:
					case 44:
					case 45:
					case 46:
					case 47:
					case 48:
					case 49:
					case 50:
					case 51:
					case 52:
					case 53:
					case 54:
					case 55:
					case 56:
					case 57:
					case 58:
					case 59:
					case 60:
					case 61:
					case 62:
					case 63:
					case 64:
					case 65:
					case 66:
					case 67:
					case 68:
					case 69:
					case 70:
					case 71:
					case 72:
					case 73:
					case 74:
					case 75:
					case 76:
					case 77:
					case 78:
					case 79:
					case 80:
					case 81:
					case 82:
					case 83:
					case 84:
					case 85:
					case 86:
					case 87:
					case 88:
					case 89:
					case 90:
					case 91:
					case 92:
					case 93:
					case 94:
					case 95:
					case 96:
					case 97:
					case 98:
					case 99:
					case 100:
					case 101:
					case 102:
					case 103:
					case 104:
					case 105:
					case 106:
					case 107:
					case 108:
					case 109:
					case 110:
					case 111:
					case 261:
					case 262:
						{
						this.state = 1102;
						this.name();
						}
						break;
					case 159:
						{
						this.state = 1103;
						this.match(159);
						}
						break;
					case 190:
						{
						this.state = 1104;
						this.match(190);
						}
						break;
					case 165:
						{
						this.state = 1105;
						this.match(165);
						}
						break;
					case 183:
						{
						this.state = 1106;
						this.match(183);
						}
						break;
					case 137:
						{
						this.state = 1107;
						this.match(137);
						}
						break;
					case 142:
						{
						this.state = 1108;
						this.match(142);
						}
						break;
					case 240:
						{
						this.state = 1109;
						this.match(240);
						}
						break;
					case 247:
					case 267:
						{
						this.state = 1110;
						this.group();
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
				}
				this.state = 1115;
				_alt = this.interpreter.adaptivePredict(this._input, 121, this._ctx);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public offset(): OffsetContext {
		let _localctx: OffsetContext = new OffsetContext(this._ctx, this.state);
		this.enterRule(_localctx, 114, 57);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1116;
			this.match(156);
			this.state = 1117;
			this.expression();
			this.state = 1118;
			_la = this._input.LA(1);
			if (!(_la === 85 || _la === 86)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public fetchFirst(): FetchFirstContext {
		let _localctx: FetchFirstContext = new FetchFirstContext(this._ctx, this.state);
		this.enterRule(_localctx, 116, 58);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1120;
			this.match(130);
			this.state = 1121;
			_la = this._input.LA(1);
			if (!(_la === 32 || _la === 55)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 1126;
			switch ( this.interpreter.adaptivePredict(this._input, 123, this._ctx) ) {
			case 1:
				{
				this.state = 1122;
				this.expression();
				this.state = 1124;
				_la = this._input.LA(1);
				if (_la === 68) {
					{
					this.state = 1123;
					this.match(68);
					}
				}

				}
				break;
			}
			this.state = 1128;
			_la = this._input.LA(1);
			if (!(_la === 85 || _la === 86)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 1132;
			switch (this._input.LA(1)) {
			case 60:
				{
				this.state = 1129;
				this.match(60);
				}
				break;
			case 246:
				{
				this.state = 1130;
				this.match(246);
				this.state = 1131;
				this.match(97);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public forUpdate(): ForUpdateContext {
		let _localctx: ForUpdateContext = new ForUpdateContext(this._ctx, this.state);
		this.enterRule(_localctx, 118, 59);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1134;
			this.match(204);
			this.state = 1135;
			this.match(241);
			this.state = 1145;
			_la = this._input.LA(1);
			if (_la === 225) {
				{
				this.state = 1136;
				this.match(225);
				this.state = 1137;
				this.dottedName();
				this.state = 1142;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 1138;
					this.match(269);
					this.state = 1139;
					this.dottedName();
					}
					}
					this.state = 1144;
					_la = this._input.LA(1);
				}
				}
			}

			this.state = 1152;
			switch (this._input.LA(1)) {
			case 223:
				{
				this.state = 1147;
				this.match(223);
				}
				break;
			case 106:
				{
				this.state = 1148;
				this.match(106);
				this.state = 1149;
				this.expression();
				}
				break;
			case 92:
				{
				this.state = 1150;
				this.match(92);
				this.state = 1151;
				this.match(49);
				}
				break;
			case OracleParser.EOF:
			case 130:
			case 146:
			case 156:
			case 165:
			case 166:
			case 176:
			case 204:
			case 228:
			case 246:
			case 268:
			case 270:
				break;
			default:
				break;
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public restriction(): RestrictionContext {
		let _localctx: RestrictionContext = new RestrictionContext(this._ctx, this.state);
		this.enterRule(_localctx, 120, 60);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1154;
			this.match(246);
			this.state = 1159;
			switch (this._input.LA(1)) {
			case 77:
				{
				this.state = 1155;
				this.match(77);
				this.state = 1156;
				this.match(60);
				}
				break;
			case 192:
				{
				this.state = 1157;
				this.match(192);
				this.state = 1158;
				this.match(261);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1163;
			_la = this._input.LA(1);
			if (_la === 117) {
				{
				this.state = 1161;
				this.match(117);
				this.state = 1162;
				this.name();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public valuesList(): ValuesListContext {
		let _localctx: ValuesListContext = new ValuesListContext(this._ctx, this.state);
		this.enterRule(_localctx, 122, 61);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1165;
			this.match(242);
			this.state = 1166;
			this.expressions();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public tableSource(): TableSourceContext {
		let _localctx: TableSourceContext = new TableSourceContext(this._ctx, this.state);
		this.enterRule(_localctx, 124, 62);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1168;
			this.table();
			this.state = 1172;
			_la = this._input.LA(1);
			while (((((_la - 119)) & ~0x1F) === 0 && ((1 << (_la - 119)) & ((1 << (119 - 119)) | (1 << (132 - 119)) | (1 << (138 - 119)) | (1 << (140 - 119)) | (1 << (145 - 119)))) !== 0) || ((((_la - 154)) & ~0x1F) === 0 && ((1 << (_la - 154)) & ((1 << (154 - 154)) | (1 << (157 - 154)) | (1 << (159 - 154)) | (1 << (167 - 154)))) !== 0)) {
				{
				{
				this.state = 1169;
				this.join();
				}
				}
				this.state = 1174;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public join(): JoinContext {
		let _localctx: JoinContext = new JoinContext(this._ctx, this.state);
		this.enterRule(_localctx, 126, 63);
		let _la: number;
		try {
			let _alt: number;
			this.state = 1210;
			switch ( this.interpreter.adaptivePredict(this._input, 137, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1175;
				_la = this._input.LA(1);
				if (!(_la === 119 || _la === 157)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1176;
				this.match(5);
				this.state = 1177;
				this.table();
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1178;
				this.match(119);
				this.state = 1179;
				this.match(140);
				this.state = 1180;
				this.table();
				}
				break;

			case 3:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1181;
				this.match(154);
				this.state = 1183;
				_la = this._input.LA(1);
				if (((((_la - 132)) & ~0x1F) === 0 && ((1 << (_la - 132)) & ((1 << (132 - 132)) | (1 << (138 - 132)) | (1 << (145 - 132)))) !== 0) || _la === 167) {
					{
					this.state = 1182;
					this.joinType();
					}
				}

				this.state = 1185;
				this.match(140);
				this.state = 1186;
				this.table();
				}
				break;

			case 4:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1188;
				_la = this._input.LA(1);
				if (_la === 159) {
					{
					this.state = 1187;
					this.partitionedJoin();
					}
				}

				this.state = 1191;
				_la = this._input.LA(1);
				if (((((_la - 132)) & ~0x1F) === 0 && ((1 << (_la - 132)) & ((1 << (132 - 132)) | (1 << (138 - 132)) | (1 << (145 - 132)))) !== 0) || _la === 167) {
					{
					this.state = 1190;
					this.joinType();
					}
				}

				this.state = 1193;
				this.match(140);
				this.state = 1194;
				this.table();
				this.state = 1198;
				_alt = this.interpreter.adaptivePredict(this._input, 134, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 1195;
						this.join();
						}
						}
					}
					this.state = 1200;
					_alt = this.interpreter.adaptivePredict(this._input, 134, this._ctx);
				}
				this.state = 1202;
				_la = this._input.LA(1);
				if (_la === 159) {
					{
					this.state = 1201;
					this.partitionedJoin();
					}
				}

				this.state = 1208;
				switch (this._input.LA(1)) {
				case 226:
					{
					this.state = 1204;
					this.match(226);
					this.state = 1205;
					this.expression();
					}
					break;
				case 176:
					{
					this.state = 1206;
					this.match(176);
					this.state = 1207;
					this.nameList();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public joinType(): JoinTypeContext {
		let _localctx: JoinTypeContext = new JoinTypeContext(this._ctx, this.state);
		this.enterRule(_localctx, 128, 64);
		let _la: number;
		try {
			this.state = 1217;
			switch (this._input.LA(1)) {
			case 138:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1212;
				this.match(138);
				}
				break;
			case 132:
			case 145:
			case 167:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1213;
				_la = this._input.LA(1);
				if (!(_la === 132 || _la === 145 || _la === 167)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1215;
				_la = this._input.LA(1);
				if (_la === 157) {
					{
					this.state = 1214;
					this.match(157);
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public partitionedJoin(): PartitionedJoinContext {
		let _localctx: PartitionedJoinContext = new PartitionedJoinContext(this._ctx, this.state);
		this.enterRule(_localctx, 130, 65);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1219;
			this.match(159);
			this.state = 1220;
			this.match(190);
			this.state = 1221;
			this.parenthesis();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public table(): TableContext {
		let _localctx: TableContext = new TableContext(this._ctx, this.state);
		this.enterRule(_localctx, 132, 66);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1223;
			this.tablePrimary();
			this.state = 1225;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 187 || _la === 261 || _la === 262) {
				{
				this.state = 1224;
				this.tableAlias();
				}
			}

			this.state = 1230;
			_la = this._input.LA(1);
			while (((((_la - 149)) & ~0x1F) === 0 && ((1 << (_la - 149)) & ((1 << (149 - 149)) | (1 << (160 - 149)) | (1 << (175 - 149)))) !== 0)) {
				{
				{
				this.state = 1227;
				this.reshaping();
				}
				}
				this.state = 1232;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public tableAlias(): TableAliasContext {
		let _localctx: TableAliasContext = new TableAliasContext(this._ctx, this.state);
		this.enterRule(_localctx, 134, 67);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1234;
			_la = this._input.LA(1);
			if (_la === 187) {
				{
				this.state = 1233;
				this.match(187);
				}
			}

			this.state = 1236;
			this.name();
			this.state = 1238;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 1237;
				this.nameList();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public tablePrimary(): TablePrimaryContext {
		let _localctx: TablePrimaryContext = new TablePrimaryContext(this._ctx, this.state);
		this.enterRule(_localctx, 136, 68);
		let _la: number;
		try {
			let _alt: number;
			this.state = 1264;
			switch (this._input.LA(1)) {
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1240;
				this.objectName();
				this.state = 1243;
				switch (this._input.LA(1)) {
				case 267:
					{
					this.state = 1241;
					this.argumentList();
					}
					break;
				case 247:
					{
					this.state = 1242;
					this.subquery();
					}
					break;
				case OracleParser.EOF:
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 119:
				case 127:
				case 130:
				case 132:
				case 138:
				case 140:
				case 145:
				case 146:
				case 149:
				case 152:
				case 154:
				case 156:
				case 157:
				case 159:
				case 160:
				case 165:
				case 166:
				case 167:
				case 168:
				case 172:
				case 175:
				case 176:
				case 177:
				case 179:
				case 187:
				case 193:
				case 204:
				case 207:
				case 208:
				case 212:
				case 220:
				case 226:
				case 228:
				case 233:
				case 239:
				case 245:
				case 246:
				case 261:
				case 262:
				case 268:
				case 269:
				case 270:
					break;
				default:
					break;
				}
				this.state = 1248;
				_alt = this.interpreter.adaptivePredict(this._input, 145, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 1245;
						this.tableHint();
						}
						}
					}
					this.state = 1250;
					_alt = this.interpreter.adaptivePredict(this._input, 145, this._ctx);
				}
				}
				break;
			case 144:
			case 247:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1252;
				_la = this._input.LA(1);
				if (_la === 144) {
					{
					this.state = 1251;
					this.match(144);
					}
				}

				this.state = 1254;
				this.subquery();
				}
				break;
			case 234:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1255;
				this.collectionTable();
				}
				break;
			case 141:
			case 182:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1256;
				this.pathTable();
				}
				break;
			case 267:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1257;
				this.match(267);
				this.state = 1260;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 141:
				case 144:
				case 182:
				case 234:
				case 247:
				case 261:
				case 262:
				case 267:
					{
					this.state = 1258;
					this.tableSource();
					}
					break;
				case 242:
					{
					this.state = 1259;
					this.valuesList();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1262;
				this.match(268);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public collectionTable(): CollectionTableContext {
		let _localctx: CollectionTableContext = new CollectionTableContext(this._ctx, this.state);
		this.enterRule(_localctx, 138, 69);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1266;
			this.match(234);
			this.state = 1272;
			switch (this._input.LA(1)) {
			case 267:
				{
				this.state = 1267;
				this.match(267);
				this.state = 1268;
				this.expression();
				this.state = 1269;
				this.match(268);
				}
				break;
			case 247:
				{
				this.state = 1271;
				this.subquery();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1275;
			_la = this._input.LA(1);
			if (_la === 266) {
				{
				this.state = 1274;
				this.match(266);
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public tableHint(): TableHintContext {
		let _localctx: TableHintContext = new TableHintContext(this._ctx, this.state);
		this.enterRule(_localctx, 140, 70);
		let _la: number;
		try {
			this.state = 1321;
			switch (this._input.LA(1)) {
			case 159:
			case 172:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1277;
				_la = this._input.LA(1);
				if (!(_la === 159 || _la === 172)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1279;
				_la = this._input.LA(1);
				if (_la === 204) {
					{
					this.state = 1278;
					this.match(204);
					}
				}

				this.state = 1281;
				this.group();
				}
				break;
			case 168:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1282;
				this.match(168);
				this.state = 1284;
				_la = this._input.LA(1);
				if (_la === 261) {
					{
					this.state = 1283;
					this.match(261);
					}
				}

				this.state = 1286;
				this.group();
				this.state = 1289;
				switch ( this.interpreter.adaptivePredict(this._input, 153, this._ctx) ) {
				case 1:
					{
					this.state = 1287;
					this.match(261);
					this.state = 1288;
					this.group();
					}
					break;
				}
				}
				break;
			case 187:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1291;
				this.match(187);
				this.state = 1292;
				this.match(225);
				this.state = 1295;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 261:
				case 262:
					{
					this.state = 1293;
					this.name();
					}
					break;
				case 173:
					{
					this.state = 1294;
					this.match(173);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1297;
				this.term();
				this.state = 1303;
				_la = this._input.LA(1);
				while (((((_la - 112)) & ~0x1F) === 0 && ((1 << (_la - 112)) & ((1 << (112 - 112)) | (1 << (116 - 112)) | (1 << (126 - 112)))) !== 0) || ((((_la - 150)) & ~0x1F) === 0 && ((1 << (_la - 150)) & ((1 << (150 - 150)) | (1 << (151 - 150)) | (1 << (153 - 150)) | (1 << (171 - 150)))) !== 0) || ((((_la - 185)) & ~0x1F) === 0 && ((1 << (_la - 185)) & ((1 << (185 - 185)) | (1 << (189 - 185)) | (1 << (209 - 185)) | (1 << (215 - 185)) | (1 << (216 - 185)))) !== 0) || ((((_la - 217)) & ~0x1F) === 0 && ((1 << (_la - 217)) & ((1 << (217 - 217)) | (1 << (218 - 217)) | (1 << (222 - 217)) | (1 << (227 - 217)))) !== 0) || ((((_la - 278)) & ~0x1F) === 0 && ((1 << (_la - 278)) & ((1 << (278 - 278)) | (1 << (279 - 278)) | (1 << (280 - 278)) | (1 << (281 - 278)) | (1 << (282 - 278)) | (1 << (283 - 278)) | (1 << (284 - 278)) | (1 << (285 - 278)) | (1 << (286 - 278)) | (1 << (287 - 278)) | (1 << (288 - 278)) | (1 << (289 - 278)))) !== 0)) {
					{
					{
					this.state = 1298;
					this.operator();
					this.state = 1299;
					this.term();
					}
					}
					this.state = 1305;
					_la = this._input.LA(1);
				}
				}
				break;
			case 177:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1306;
				this.match(177);
				this.state = 1307;
				this.match(189);
				this.state = 1310;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 261:
				case 262:
					{
					this.state = 1308;
					this.name();
					}
					break;
				case 173:
					{
					this.state = 1309;
					this.match(173);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1312;
				this.term();
				this.state = 1318;
				_la = this._input.LA(1);
				while (((((_la - 112)) & ~0x1F) === 0 && ((1 << (_la - 112)) & ((1 << (112 - 112)) | (1 << (116 - 112)) | (1 << (126 - 112)))) !== 0) || ((((_la - 150)) & ~0x1F) === 0 && ((1 << (_la - 150)) & ((1 << (150 - 150)) | (1 << (151 - 150)) | (1 << (153 - 150)) | (1 << (171 - 150)))) !== 0) || ((((_la - 185)) & ~0x1F) === 0 && ((1 << (_la - 185)) & ((1 << (185 - 185)) | (1 << (189 - 185)) | (1 << (209 - 185)) | (1 << (215 - 185)) | (1 << (216 - 185)))) !== 0) || ((((_la - 217)) & ~0x1F) === 0 && ((1 << (_la - 217)) & ((1 << (217 - 217)) | (1 << (218 - 217)) | (1 << (222 - 217)) | (1 << (227 - 217)))) !== 0) || ((((_la - 278)) & ~0x1F) === 0 && ((1 << (_la - 278)) & ((1 << (278 - 278)) | (1 << (279 - 278)) | (1 << (280 - 278)) | (1 << (281 - 278)) | (1 << (282 - 278)) | (1 << (283 - 278)) | (1 << (284 - 278)) | (1 << (285 - 278)) | (1 << (286 - 278)) | (1 << (287 - 278)) | (1 << (288 - 278)) | (1 << (289 - 278)))) !== 0)) {
					{
					{
					this.state = 1313;
					this.operator();
					this.state = 1314;
					this.term();
					}
					}
					this.state = 1320;
					_la = this._input.LA(1);
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public pathTable(): PathTableContext {
		let _localctx: PathTableContext = new PathTableContext(this._ctx, this.state);
		this.enterRule(_localctx, 142, 71);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1323;
			_la = this._input.LA(1);
			if (!(_la === 141 || _la === 182)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 1324;
			this.match(267);
			this.state = 1325;
			this.argument();
			this.state = 1330;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 1326;
				this.match(269);
				this.state = 1327;
				this.argument();
				}
				}
				this.state = 1332;
				_la = this._input.LA(1);
			}
			this.state = 1334;
			_la = this._input.LA(1);
			if (_la === 15) {
				{
				this.state = 1333;
				this.pathColumns();
				}
			}

			this.state = 1336;
			this.match(268);
			this.state = 1338;
			_la = this._input.LA(1);
			if (_la === 266) {
				{
				this.state = 1337;
				this.match(266);
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public pathColumns(): PathColumnsContext {
		let _localctx: PathColumnsContext = new PathColumnsContext(this._ctx, this.state);
		this.enterRule(_localctx, 144, 72);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1340;
			this.match(15);
			this.state = 1360;
			switch (this._input.LA(1)) {
			case 267:
				{
				this.state = 1341;
				this.match(267);
				this.state = 1342;
				this.pathColumn();
				this.state = 1347;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 1343;
					this.match(269);
					this.state = 1344;
					this.pathColumn();
					}
					}
					this.state = 1349;
					_la = this._input.LA(1);
				}
				this.state = 1350;
				this.match(268);
				}
				break;
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				{
				this.state = 1352;
				this.pathColumn();
				this.state = 1357;
				_alt = this.interpreter.adaptivePredict(this._input, 163, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 1353;
						this.match(269);
						this.state = 1354;
						this.pathColumn();
						}
						}
					}
					this.state = 1359;
					_alt = this.interpreter.adaptivePredict(this._input, 163, this._ctx);
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public pathColumn(): PathColumnContext {
		let _localctx: PathColumnContext = new PathColumnContext(this._ctx, this.state);
		this.enterRule(_localctx, 146, 73);
		let _la: number;
		try {
			this.state = 1384;
			switch ( this.interpreter.adaptivePredict(this._input, 169, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1362;
				this.match(53);
				this.state = 1364;
				_la = this._input.LA(1);
				if (_la === 67) {
					{
					this.state = 1363;
					this.match(67);
					}
				}

				this.state = 1366;
				this.match(258);
				this.state = 1367;
				this.pathColumns();
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1368;
				this.name();
				this.state = 1382;
				switch (this._input.LA(1)) {
				case 204:
					{
					this.state = 1369;
					this.match(204);
					this.state = 1370;
					this.match(62);
					}
					break;
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 261:
				case 262:
					{
					this.state = 1374;
					switch ( this.interpreter.adaptivePredict(this._input, 166, this._ctx) ) {
					case 1:
						{
						this.state = 1371;
						this.match(67);
						this.state = 1372;
						this.match(258);
						}
						break;

					case 2:
						{
						this.state = 1373;
						this.typeName();
						}
						break;
					}
					this.state = 1379;
					_la = this._input.LA(1);
					while (((((_la - 6)) & ~0x1F) === 0 && ((1 << (_la - 6)) & ((1 << (6 - 6)) | (1 << (26 - 6)) | (1 << (28 - 6)) | (1 << (35 - 6)))) !== 0) || _la === 44 || _la === 67 || _la === 99 || _la === 108 || ((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (202 - 196)) | (1 << (203 - 196)) | (1 << (224 - 196)) | (1 << (226 - 196)))) !== 0) || ((((_la - 238)) & ~0x1F) === 0 && ((1 << (_la - 238)) & ((1 << (238 - 238)) | (1 << (246 - 238)) | (1 << (261 - 238)))) !== 0)) {
						{
						{
						this.state = 1376;
						this.pathColumnPart();
						}
						}
						this.state = 1381;
						_la = this._input.LA(1);
					}
					}
					break;
				case 268:
				case 269:
					break;
				default:
					break;
				}
				}
				break;
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public pathColumnPart(): PathColumnPartContext {
		let _localctx: PathColumnPartContext = new PathColumnPartContext(this._ctx, this.state);
		this.enterRule(_localctx, 148, 74);
		try {
			this.state = 1404;
			switch (this._input.LA(1)) {
			case 67:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1386;
				this.match(67);
				this.state = 1387;
				this.match(258);
				}
				break;
			case 196:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1388;
				this.match(196);
				this.state = 1389;
				this.term();
				}
				break;
			case 202:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1390;
				this.match(202);
				}
				break;
			case 35:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1391;
				this.match(35);
				}
				break;
			case 44:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1392;
				this.match(44);
				}
				break;
			case 246:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 1393;
				this.match(246);
				}
				break;
			case 108:
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 1394;
				this.match(108);
				}
				break;
			case 6:
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 1395;
				this.match(6);
				}
				break;
			case 224:
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 1396;
				this.match(224);
				}
				break;
			case 28:
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 1397;
				this.match(28);
				}
				break;
			case 26:
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 1398;
				this.match(26);
				}
				break;
			case 226:
				this.enterOuterAlt(_localctx, 12);
				{
				this.state = 1399;
				this.match(226);
				}
				break;
			case 238:
				this.enterOuterAlt(_localctx, 13);
				{
				this.state = 1400;
				this.match(238);
				}
				break;
			case 203:
				this.enterOuterAlt(_localctx, 14);
				{
				this.state = 1401;
				this.match(203);
				}
				break;
			case 99:
				this.enterOuterAlt(_localctx, 15);
				{
				this.state = 1402;
				this.match(99);
				}
				break;
			case 261:
				this.enterOuterAlt(_localctx, 16);
				{
				this.state = 1403;
				this.match(261);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public reshaping(): ReshapingContext {
		let _localctx: ReshapingContext = new ReshapingContext(this._ctx, this.state);
		this.enterRule(_localctx, 150, 75);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1410;
			switch (this._input.LA(1)) {
			case 160:
				{
				this.state = 1406;
				this.pivot();
				}
				break;
			case 175:
				{
				this.state = 1407;
				this.unpivot();
				}
				break;
			case 149:
				{
				this.state = 1408;
				this.match(149);
				this.state = 1409;
				this.group();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1413;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
				{
				this.state = 1412;
				this.name();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public pivot(): PivotContext {
		let _localctx: PivotContext = new PivotContext(this._ctx, this.state);
		this.enterRule(_localctx, 152, 76);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1415;
			this.match(160);
			this.state = 1417;
			_la = this._input.LA(1);
			if (_la === 261) {
				{
				this.state = 1416;
				this.match(261);
				}
			}

			this.state = 1419;
			this.match(267);
			this.state = 1420;
			_localctx._selectItem = this.selectItem();
			_localctx._aggregates.push(_localctx._selectItem);
			this.state = 1425;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 1421;
				this.match(269);
				this.state = 1422;
				_localctx._selectItem = this.selectItem();
				_localctx._aggregates.push(_localctx._selectItem);
				}
				}
				this.state = 1427;
				_la = this._input.LA(1);
			}
			this.state = 1428;
			this.match(204);
			this.state = 1429;
			this.pivotColumns();
			this.state = 1430;
			this.match(209);
			this.state = 1431;
			this.match(267);
			this.state = 1432;
			_localctx._selectItem = this.selectItem();
			_localctx._groups.push(_localctx._selectItem);
			this.state = 1437;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 1433;
				this.match(269);
				this.state = 1434;
				_localctx._selectItem = this.selectItem();
				_localctx._groups.push(_localctx._selectItem);
				}
				}
				this.state = 1439;
				_la = this._input.LA(1);
			}
			this.state = 1440;
			this.match(268);
			this.state = 1441;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public unpivot(): UnpivotContext {
		let _localctx: UnpivotContext = new UnpivotContext(this._ctx, this.state);
		this.enterRule(_localctx, 154, 77);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1443;
			this.match(175);
			this.state = 1446;
			_la = this._input.LA(1);
			if (_la === 29 || _la === 40) {
				{
				this.state = 1444;
				_la = this._input.LA(1);
				if (!(_la === 29 || _la === 40)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1445;
				this.match(57);
				}
			}

			this.state = 1448;
			this.match(267);
			this.state = 1449;
			this.pivotColumns();
			this.state = 1450;
			this.match(204);
			this.state = 1451;
			this.pivotColumns();
			this.state = 1452;
			this.match(209);
			this.state = 1453;
			this.match(267);
			this.state = 1454;
			this.unpivotGroup();
			this.state = 1459;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 1455;
				this.match(269);
				this.state = 1456;
				this.unpivotGroup();
				}
				}
				this.state = 1461;
				_la = this._input.LA(1);
			}
			this.state = 1462;
			this.match(268);
			this.state = 1463;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public unpivotGroup(): UnpivotGroupContext {
		let _localctx: UnpivotGroupContext = new UnpivotGroupContext(this._ctx, this.state);
		this.enterRule(_localctx, 156, 78);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1465;
			this.pivotColumns();
			this.state = 1468;
			_la = this._input.LA(1);
			if (_la === 187) {
				{
				this.state = 1466;
				this.match(187);
				this.state = 1467;
				this.expression();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public pivotColumns(): PivotColumnsContext {
		let _localctx: PivotColumnsContext = new PivotColumnsContext(this._ctx, this.state);
		this.enterRule(_localctx, 158, 79);
		try {
			this.state = 1472;
			switch (this._input.LA(1)) {
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1470;
				this.dottedName();
				}
				break;
			case 267:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1471;
				this.nameList();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public dataStatement(): DataStatementContext {
		let _localctx: DataStatementContext = new DataStatementContext(this._ctx, this.state);
		this.enterRule(_localctx, 160, 80);
		try {
			this.state = 1480;
			switch ( this.interpreter.adaptivePredict(this._input, 180, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1474;
				this.query();
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1475;
				this.insert();
				}
				break;

			case 3:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1476;
				this.multiInsert();
				}
				break;

			case 4:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1477;
				this.update();
				}
				break;

			case 5:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1478;
				this.deletion();
				}
				break;

			case 6:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 1479;
				this.merge();
				}
				break;
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public writeTarget(): WriteTargetContext {
		let _localctx: WriteTargetContext = new WriteTargetContext(this._ctx, this.state);
		this.enterRule(_localctx, 162, 81);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1492;
			switch (this._input.LA(1)) {
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				{
				this.state = 1482;
				this.objectName();
				this.state = 1488;
				_la = this._input.LA(1);
				if (_la === 159 || _la === 172) {
					{
					this.state = 1483;
					_la = this._input.LA(1);
					if (!(_la === 159 || _la === 172)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 1485;
					_la = this._input.LA(1);
					if (_la === 204) {
						{
						this.state = 1484;
						this.match(204);
						}
					}

					this.state = 1487;
					this.group();
					}
				}

				}
				break;
			case 247:
				{
				this.state = 1490;
				this.subquery();
				}
				break;
			case 234:
				{
				this.state = 1491;
				this.collectionTable();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1498;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 187 || _la === 261 || _la === 262) {
				{
				this.state = 1495;
				_la = this._input.LA(1);
				if (_la === 187) {
					{
					this.state = 1494;
					this.match(187);
					}
				}

				this.state = 1497;
				this.name();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public insert(): InsertContext {
		let _localctx: InsertContext = new InsertContext(this._ctx, this.state);
		this.enterRule(_localctx, 164, 82);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1500;
			this.match(211);
			this.state = 1501;
			this.match(213);
			this.state = 1502;
			this.writeTarget();
			this.state = 1504;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 1503;
				this.nameList();
				}
			}

			this.state = 1508;
			switch (this._input.LA(1)) {
			case 242:
				{
				this.state = 1506;
				this.valuesList();
				}
				break;
			case 231:
			case 246:
			case 247:
				{
				this.state = 1507;
				this.query();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1511;
			_la = this._input.LA(1);
			if (_la === 165 || _la === 166) {
				{
				this.state = 1510;
				this.returning();
				}
			}

			this.state = 1514;
			_la = this._input.LA(1);
			if (_la === 146) {
				{
				this.state = 1513;
				this.logErrors();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public multiInsert(): MultiInsertContext {
		let _localctx: MultiInsertContext = new MultiInsertContext(this._ctx, this.state);
		this.enterRule(_localctx, 166, 83);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1516;
			this.match(211);
			this.state = 1517;
			_la = this._input.LA(1);
			if (!(_la === 32 || _la === 183)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 1536;
			switch (this._input.LA(1)) {
			case 213:
				{
				this.state = 1519;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 1518;
					this.insertTarget();
					}
					}
					this.state = 1521;
					_la = this._input.LA(1);
				} while (_la === 213);
				}
				break;
			case 244:
				{
				this.state = 1524;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 1523;
					this.insertBranch();
					}
					}
					this.state = 1526;
					_la = this._input.LA(1);
				} while (_la === 244);
				this.state = 1534;
				_la = this._input.LA(1);
				if (_la === 201) {
					{
					this.state = 1528;
					this.match(201);
					this.state = 1530;
					_la = this._input.LA(1);
					do {
						{
						{
						this.state = 1529;
						this.insertTarget();
						}
						}
						this.state = 1532;
						_la = this._input.LA(1);
					} while (_la === 213);
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1538;
			this.query();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public insertBranch(): InsertBranchContext {
		let _localctx: InsertBranchContext = new InsertBranchContext(this._ctx, this.state);
		this.enterRule(_localctx, 168, 84);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1540;
			this.match(244);
			this.state = 1541;
			this.expression();
			this.state = 1542;
			this.match(235);
			this.state = 1544;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 1543;
				this.insertTarget();
				}
				}
				this.state = 1546;
				_la = this._input.LA(1);
			} while (_la === 213);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public insertTarget(): InsertTargetContext {
		let _localctx: InsertTargetContext = new InsertTargetContext(this._ctx, this.state);
		this.enterRule(_localctx, 170, 85);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1548;
			this.match(213);
			this.state = 1549;
			this.objectName();
			this.state = 1551;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
				{
				this.state = 1550;
				this.name();
				}
			}

			this.state = 1554;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 1553;
				this.nameList();
				}
			}

			this.state = 1558;
			_la = this._input.LA(1);
			if (_la === 242) {
				{
				this.state = 1556;
				this.match(242);
				this.state = 1557;
				this.insertedRow();
				}
			}

			this.state = 1561;
			_la = this._input.LA(1);
			if (_la === 146) {
				{
				this.state = 1560;
				this.logErrors();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public insertedRow(): InsertedRowContext {
		let _localctx: InsertedRowContext = new InsertedRowContext(this._ctx, this.state);
		this.enterRule(_localctx, 172, 86);
		let _la: number;
		try {
			this.state = 1572;
			switch (this._input.LA(1)) {
			case 267:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1563;
				this.match(267);
				this.state = 1564;
				this.expressions();
				this.state = 1565;
				this.match(268);
				}
				break;
			case 247:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1567;
				this.subquery();
				}
				break;
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1568;
				this.dottedName();
				this.state = 1570;
				_la = this._input.LA(1);
				if (_la === 267) {
					{
					this.state = 1569;
					this.argumentList();
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public update(): UpdateContext {
		let _localctx: UpdateContext = new UpdateContext(this._ctx, this.state);
		this.enterRule(_localctx, 174, 87);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1574;
			this.match(241);
			this.state = 1575;
			this.writeTarget();
			this.state = 1576;
			this.setClauses();
			this.state = 1586;
			_la = this._input.LA(1);
			if (_la === 205) {
				{
				this.state = 1577;
				this.match(205);
				this.state = 1578;
				this.tableSource();
				this.state = 1583;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 1579;
					this.match(269);
					this.state = 1580;
					this.tableSource();
					}
					}
					this.state = 1585;
					_la = this._input.LA(1);
				}
				}
			}

			this.state = 1589;
			_la = this._input.LA(1);
			if (_la === 245) {
				{
				this.state = 1588;
				this.writeFilter();
				}
			}

			this.state = 1592;
			_la = this._input.LA(1);
			if (_la === 165 || _la === 166) {
				{
				this.state = 1591;
				this.returning();
				}
			}

			this.state = 1595;
			_la = this._input.LA(1);
			if (_la === 146) {
				{
				this.state = 1594;
				this.logErrors();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public setClauses(): SetClausesContext {
		let _localctx: SetClausesContext = new SetClausesContext(this._ctx, this.state);
		this.enterRule(_localctx, 176, 88);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1597;
			this.match(232);
			this.state = 1598;
			this.setClause();
			this.state = 1603;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 1599;
				this.match(269);
				this.state = 1600;
				this.setClause();
				}
				}
				this.state = 1605;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public setClause(): SetClauseContext {
		let _localctx: SetClauseContext = new SetClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 178, 89);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1608;
			switch (this._input.LA(1)) {
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				{
				this.state = 1606;
				this.dottedName();
				}
				break;
			case 267:
				{
				this.state = 1607;
				this.nameList();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1610;
			this.match(278);
			this.state = 1611;
			this.expression();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public deletion(): DeletionContext {
		let _localctx: DeletionContext = new DeletionContext(this._ctx, this.state);
		this.enterRule(_localctx, 180, 90);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1613;
			this.match(197);
			this.state = 1615;
			_la = this._input.LA(1);
			if (_la === 205) {
				{
				this.state = 1614;
				this.match(205);
				}
			}

			this.state = 1617;
			this.writeTarget();
			this.state = 1619;
			_la = this._input.LA(1);
			if (_la === 245) {
				{
				this.state = 1618;
				this.writeFilter();
				}
			}

			this.state = 1622;
			_la = this._input.LA(1);
			if (_la === 165 || _la === 166) {
				{
				this.state = 1621;
				this.returning();
				}
			}

			this.state = 1625;
			_la = this._input.LA(1);
			if (_la === 146) {
				{
				this.state = 1624;
				this.logErrors();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public writeFilter(): WriteFilterContext {
		let _localctx: WriteFilterContext = new WriteFilterContext(this._ctx, this.state);
		this.enterRule(_localctx, 182, 91);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1627;
			this.match(245);
			this.state = 1632;
			switch (this._input.LA(1)) {
			case 120:
				{
				this.state = 1628;
				this.match(120);
				this.state = 1629;
				this.match(225);
				this.state = 1630;
				this.reference();
				}
				break;
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 115:
			case 122:
			case 135:
			case 139:
			case 173:
			case 174:
			case 181:
			case 191:
			case 194:
			case 196:
			case 202:
			case 203:
			case 222:
			case 224:
			case 229:
			case 238:
			case 247:
			case 250:
			case 258:
			case 259:
			case 260:
			case 261:
			case 262:
			case 263:
			case 267:
			case 272:
			case 285:
			case 286:
			case 288:
				{
				this.state = 1631;
				this.expression();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public returning(): ReturningContext {
		let _localctx: ReturningContext = new ReturningContext(this._ctx, this.state);
		this.enterRule(_localctx, 184, 92);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1634;
			_la = this._input.LA(1);
			if (!(_la === 165 || _la === 166)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 1635;
			this.expressions();
			this.state = 1636;
			this.into();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public logErrors(): LogErrorsContext {
		let _localctx: LogErrorsContext = new LogErrorsContext(this._ctx, this.state);
		this.enterRule(_localctx, 186, 93);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1638;
			this.match(146);
			this.state = 1639;
			this.match(261);
			this.state = 1642;
			switch ( this.interpreter.adaptivePredict(this._input, 214, this._ctx) ) {
			case 1:
				{
				this.state = 1640;
				this.match(213);
				this.state = 1641;
				this.dottedName();
				}
				break;
			}
			this.state = 1648;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 1644;
				this.match(267);
				this.state = 1645;
				this.expression();
				this.state = 1646;
				this.match(268);
				}
			}

			this.state = 1653;
			_la = this._input.LA(1);
			if (_la === 81) {
				{
				this.state = 1650;
				this.match(81);
				this.state = 1651;
				this.match(47);
				this.state = 1652;
				_la = this._input.LA(1);
				if (!(_la === 260 || _la === 261)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public merge(): MergeContext {
		let _localctx: MergeContext = new MergeContext(this._ctx, this.state);
		this.enterRule(_localctx, 188, 94);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1655;
			this.match(51);
			this.state = 1656;
			this.match(213);
			this.state = 1657;
			this.writeTarget();
			this.state = 1658;
			this.match(176);
			this.state = 1659;
			this.table();
			this.state = 1660;
			this.match(226);
			this.state = 1661;
			this.expression();
			this.state = 1663;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 1662;
				this.mergeClause();
				}
				}
				this.state = 1665;
				_la = this._input.LA(1);
			} while (_la === 244);
			this.state = 1668;
			_la = this._input.LA(1);
			if (_la === 146) {
				{
				this.state = 1667;
				this.logErrors();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public mergeClause(): MergeClauseContext {
		let _localctx: MergeClauseContext = new MergeClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 190, 95);
		let _la: number;
		try {
			this.state = 1695;
			switch ( this.interpreter.adaptivePredict(this._input, 223, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1670;
				this.match(244);
				this.state = 1671;
				this.match(50);
				this.state = 1672;
				this.match(235);
				this.state = 1673;
				this.match(241);
				this.state = 1674;
				this.setClauses();
				this.state = 1676;
				_la = this._input.LA(1);
				if (_la === 245) {
					{
					this.state = 1675;
					_localctx._filter = this.where();
					}
				}

				this.state = 1680;
				_la = this._input.LA(1);
				if (_la === 197) {
					{
					this.state = 1678;
					this.match(197);
					this.state = 1679;
					_localctx._deleteFilter = this.where();
					}
				}

				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1682;
				this.match(244);
				this.state = 1683;
				this.match(222);
				this.state = 1684;
				this.match(50);
				this.state = 1685;
				this.match(235);
				this.state = 1686;
				this.match(211);
				this.state = 1688;
				_la = this._input.LA(1);
				if (_la === 267) {
					{
					this.state = 1687;
					this.nameList();
					}
				}

				this.state = 1690;
				this.match(242);
				this.state = 1691;
				this.insertedRow();
				this.state = 1693;
				_la = this._input.LA(1);
				if (_la === 245) {
					{
					this.state = 1692;
					_localctx._filter = this.where();
					}
				}

				}
				break;
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public transaction(): TransactionContext {
		let _localctx: TransactionContext = new TransactionContext(this._ctx, this.state);
		this.enterRule(_localctx, 192, 96);
		let _la: number;
		try {
			this.state = 1723;
			switch (this._input.LA(1)) {
			case 17:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1697;
				this.match(17);
				this.state = 1707;
				_la = this._input.LA(1);
				while (_la === 16 || _la === 39 || _la === 106 || _la === 109 || _la === 223 || _la === 261) {
					{
					this.state = 1705;
					switch (this._input.LA(1)) {
					case 109:
						{
						this.state = 1698;
						this.match(109);
						}
						break;
					case 16:
						{
						this.state = 1699;
						this.match(16);
						this.state = 1700;
						this.match(258);
						}
						break;
					case 261:
						{
						this.state = 1701;
						this.match(261);
						}
						break;
					case 106:
						{
						this.state = 1702;
						this.match(106);
						}
						break;
					case 223:
						{
						this.state = 1703;
						this.match(223);
						}
						break;
					case 39:
						{
						this.state = 1704;
						this.match(39);
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
					this.state = 1709;
					_la = this._input.LA(1);
				}
				}
				break;
			case 84:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1710;
				this.match(84);
				this.state = 1712;
				_la = this._input.LA(1);
				if (_la === 109) {
					{
					this.state = 1711;
					this.match(109);
					}
				}

				this.state = 1719;
				_la = this._input.LA(1);
				if (_la === 236) {
					{
					this.state = 1714;
					this.match(236);
					this.state = 1716;
					switch ( this.interpreter.adaptivePredict(this._input, 227, this._ctx) ) {
					case 1:
						{
						this.state = 1715;
						this.match(88);
						}
						break;
					}
					this.state = 1718;
					this.name();
					}
				}

				}
				break;
			case 88:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1721;
				this.match(88);
				this.state = 1722;
				this.name();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public lockTable(): LockTableContext {
		let _localctx: LockTableContext = new LockTableContext(this._ctx, this.state);
		this.enterRule(_localctx, 194, 97);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1725;
			this.match(219);
			this.state = 1726;
			this.match(234);
			this.state = 1727;
			this.objectName();
			this.state = 1732;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 1728;
				this.match(269);
				this.state = 1729;
				this.objectName();
				}
				}
				this.state = 1734;
				_la = this._input.LA(1);
			}
			this.state = 1735;
			this.match(209);
			this.state = 1737;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 1736;
				_localctx.__tset3682 = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === 85 || _la === 241 || _la === 261)) {
					_localctx.__tset3682 = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				_localctx._modeWords.push(_localctx.__tset3682);
				}
				}
				this.state = 1739;
				_la = this._input.LA(1);
			} while (_la === 85 || _la === 241 || _la === 261);
			this.state = 1744;
			switch (this._input.LA(1)) {
			case 223:
				{
				this.state = 1741;
				this.match(223);
				}
				break;
			case 106:
				{
				this.state = 1742;
				this.match(106);
				this.state = 1743;
				this.match(260);
				}
				break;
			case OracleParser.EOF:
			case 270:
				break;
			default:
				break;
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public block(): BlockContext {
		let _localctx: BlockContext = new BlockContext(this._ctx, this.state);
		this.enterRule(_localctx, 196, 98);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1753;
			_la = this._input.LA(1);
			if (_la === 123) {
				{
				this.state = 1746;
				this.match(123);
				this.state = 1750;
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (121 - 96)))) !== 0) || _la === 133 || _la === 162 || _la === 261 || _la === 262) {
					{
					{
					this.state = 1747;
					this.declaration();
					}
					}
					this.state = 1752;
					_la = this._input.LA(1);
				}
				}
			}

			this.state = 1755;
			this.body();
			this.state = 1756;
			this.match(125);
			this.state = 1758;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
				{
				this.state = 1757;
				this.name();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public body(): BodyContext {
		let _localctx: BodyContext = new BodyContext(this._ctx, this.state);
		this.enterRule(_localctx, 198, 99);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1760;
			this.match(113);
			this.state = 1761;
			this.statements();
			this.state = 1768;
			_la = this._input.LA(1);
			if (_la === 128) {
				{
				this.state = 1762;
				this.match(128);
				this.state = 1764;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 1763;
					this.handler();
					}
					}
					this.state = 1766;
					_la = this._input.LA(1);
				} while (_la === 244);
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public handler(): HandlerContext {
		let _localctx: HandlerContext = new HandlerContext(this._ctx, this.state);
		this.enterRule(_localctx, 200, 100);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1770;
			this.match(244);
			this.state = 1771;
			this.dottedName();
			this.state = 1776;
			_la = this._input.LA(1);
			while (_la === 227) {
				{
				{
				this.state = 1772;
				this.match(227);
				this.state = 1773;
				this.dottedName();
				}
				}
				this.state = 1778;
				_la = this._input.LA(1);
			}
			this.state = 1779;
			this.match(235);
			this.state = 1780;
			this.statements();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public statements(): StatementsContext {
		let _localctx: StatementsContext = new StatementsContext(this._ctx, this.state);
		this.enterRule(_localctx, 202, 101);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1783;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 1782;
				this.statement();
				}
				}
				this.state = 1785;
				_la = this._input.LA(1);
			} while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (113 - 96)) | (1 << (115 - 96)) | (1 << (123 - 96)))) !== 0) || ((((_la - 130)) & ~0x1F) === 0 && ((1 << (_la - 130)) & ((1 << (130 - 130)) | (1 << (136 - 130)) | (1 << (147 - 130)))) !== 0) || ((((_la - 165)) & ~0x1F) === 0 && ((1 << (_la - 165)) & ((1 << (165 - 165)) | (1 << (174 - 165)) | (1 << (178 - 165)) | (1 << (181 - 165)) | (1 << (191 - 165)))) !== 0) || ((((_la - 197)) & ~0x1F) === 0 && ((1 << (_la - 197)) & ((1 << (197 - 197)) | (1 << (204 - 197)) | (1 << (211 - 197)) | (1 << (219 - 197)) | (1 << (224 - 197)))) !== 0) || ((((_la - 231)) & ~0x1F) === 0 && ((1 << (_la - 231)) & ((1 << (231 - 231)) | (1 << (232 - 231)) | (1 << (241 - 231)) | (1 << (246 - 231)) | (1 << (247 - 231)) | (1 << (261 - 231)) | (1 << (262 - 231)))) !== 0) || ((((_la - 267)) & ~0x1F) === 0 && ((1 << (_la - 267)) & ((1 << (267 - 267)) | (1 << (272 - 267)) | (1 << (276 - 267)))) !== 0));
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public statement(): StatementContext {
		let _localctx: StatementContext = new StatementContext(this._ctx, this.state);
		this.enterRule(_localctx, 204, 102);
		try {
			this.state = 1791;
			switch (this._input.LA(1)) {
			case 276:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1787;
				this.label();
				}
				break;
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 113:
			case 115:
			case 123:
			case 130:
			case 136:
			case 147:
			case 165:
			case 174:
			case 178:
			case 181:
			case 191:
			case 197:
			case 204:
			case 211:
			case 219:
			case 224:
			case 231:
			case 232:
			case 241:
			case 246:
			case 247:
			case 261:
			case 262:
			case 267:
			case 272:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1788;
				this.statementBody();
				this.state = 1789;
				this.match(270);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public label(): LabelContext {
		let _localctx: LabelContext = new LabelContext(this._ctx, this.state);
		this.enterRule(_localctx, 206, 103);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1793;
			this.match(276);
			this.state = 1794;
			this.name();
			this.state = 1795;
			this.match(277);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public statementBody(): StatementBodyContext {
		let _localctx: StatementBodyContext = new StatementBodyContext(this._ctx, this.state);
		this.enterRule(_localctx, 208, 104);
		let _la: number;
		try {
			this.state = 1921;
			switch ( this.interpreter.adaptivePredict(this._input, 261, this._ctx) ) {
			case 1:
				_localctx = new SqlStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1797;
				this.dataStatement();
				}
				break;

			case 2:
				_localctx = new BlockStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1798;
				this.block();
				}
				break;

			case 3:
				_localctx = new IfStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1799;
				this.match(136);
				this.state = 1800;
				this.expression();
				this.state = 1801;
				this.match(235);
				this.state = 1802;
				this.statements();
				this.state = 1810;
				_la = this._input.LA(1);
				while (_la === 124) {
					{
					{
					this.state = 1803;
					this.match(124);
					this.state = 1804;
					this.expression();
					this.state = 1805;
					this.match(235);
					this.state = 1806;
					this.statements();
					}
					}
					this.state = 1812;
					_la = this._input.LA(1);
				}
				this.state = 1814;
				_la = this._input.LA(1);
				if (_la === 201) {
					{
					this.state = 1813;
					this.elseBranch();
					}
				}

				this.state = 1816;
				this.match(125);
				this.state = 1817;
				this.match(136);
				}
				break;

			case 4:
				_localctx = new CaseStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1819;
				this.match(191);
				this.state = 1821;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (115 - 96)) | (1 << (122 - 96)))) !== 0) || _la === 135 || _la === 139 || ((((_la - 173)) & ~0x1F) === 0 && ((1 << (_la - 173)) & ((1 << (173 - 173)) | (1 << (174 - 173)) | (1 << (181 - 173)) | (1 << (191 - 173)) | (1 << (194 - 173)) | (1 << (196 - 173)) | (1 << (202 - 173)) | (1 << (203 - 173)))) !== 0) || ((((_la - 222)) & ~0x1F) === 0 && ((1 << (_la - 222)) & ((1 << (222 - 222)) | (1 << (224 - 222)) | (1 << (229 - 222)) | (1 << (238 - 222)) | (1 << (247 - 222)) | (1 << (250 - 222)))) !== 0) || ((((_la - 258)) & ~0x1F) === 0 && ((1 << (_la - 258)) & ((1 << (258 - 258)) | (1 << (259 - 258)) | (1 << (260 - 258)) | (1 << (261 - 258)) | (1 << (262 - 258)) | (1 << (263 - 258)) | (1 << (267 - 258)) | (1 << (272 - 258)) | (1 << (285 - 258)) | (1 << (286 - 258)) | (1 << (288 - 258)))) !== 0)) {
					{
					this.state = 1820;
					(_localctx as CaseStatementContext)._operand = this.expression();
					}
				}

				this.state = 1828;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 1823;
					this.match(244);
					this.state = 1824;
					(_localctx as CaseStatementContext)._expression = this.expression();
					(_localctx as CaseStatementContext)._tests.push((_localctx as CaseStatementContext)._expression);
					this.state = 1825;
					this.match(235);
					this.state = 1826;
					this.statements();
					}
					}
					this.state = 1830;
					_la = this._input.LA(1);
				} while (_la === 244);
				this.state = 1833;
				_la = this._input.LA(1);
				if (_la === 201) {
					{
					this.state = 1832;
					this.elseBranch();
					}
				}

				this.state = 1835;
				this.match(125);
				this.state = 1836;
				this.match(191);
				this.state = 1838;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
					{
					this.state = 1837;
					this.name();
					}
				}

				}
				break;

			case 5:
				_localctx = new LoopStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1841;
				_la = this._input.LA(1);
				if (_la === 178 || _la === 204) {
					{
					this.state = 1840;
					this.loopControl();
					}
				}

				this.state = 1843;
				this.match(147);
				this.state = 1844;
				this.statements();
				this.state = 1845;
				this.match(125);
				this.state = 1846;
				this.match(147);
				this.state = 1848;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
					{
					this.state = 1847;
					this.name();
					}
				}

				}
				break;

			case 6:
				_localctx = new JumpStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 1850;
				_la = this._input.LA(1);
				if (!(_la === 20 || _la === 31)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1852;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
					{
					this.state = 1851;
					this.name();
					}
				}

				this.state = 1856;
				_la = this._input.LA(1);
				if (_la === 244) {
					{
					this.state = 1854;
					this.match(244);
					this.state = 1855;
					this.expression();
					}
				}

				}
				break;

			case 7:
				_localctx = new GotoStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 1858;
				this.match(36);
				this.state = 1859;
				this.name();
				}
				break;

			case 8:
				_localctx = new ReturnStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 1860;
				this.match(165);
				this.state = 1862;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (115 - 96)) | (1 << (122 - 96)))) !== 0) || _la === 135 || _la === 139 || ((((_la - 173)) & ~0x1F) === 0 && ((1 << (_la - 173)) & ((1 << (173 - 173)) | (1 << (174 - 173)) | (1 << (181 - 173)) | (1 << (191 - 173)) | (1 << (194 - 173)) | (1 << (196 - 173)) | (1 << (202 - 173)) | (1 << (203 - 173)))) !== 0) || ((((_la - 222)) & ~0x1F) === 0 && ((1 << (_la - 222)) & ((1 << (222 - 222)) | (1 << (224 - 222)) | (1 << (229 - 222)) | (1 << (238 - 222)) | (1 << (247 - 222)) | (1 << (250 - 222)))) !== 0) || ((((_la - 258)) & ~0x1F) === 0 && ((1 << (_la - 258)) & ((1 << (258 - 258)) | (1 << (259 - 258)) | (1 << (260 - 258)) | (1 << (261 - 258)) | (1 << (262 - 258)) | (1 << (263 - 258)) | (1 << (267 - 258)) | (1 << (272 - 258)) | (1 << (285 - 258)) | (1 << (286 - 258)) | (1 << (288 - 258)))) !== 0)) {
					{
					this.state = 1861;
					this.expression();
					}
				}

				}
				break;

			case 9:
				_localctx = new RaiseStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 1864;
				this.match(74);
				this.state = 1866;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
					{
					this.state = 1865;
					this.dottedName();
					}
				}

				}
				break;

			case 10:
				_localctx = new NullStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 1868;
				this.match(224);
				}
				break;

			case 11:
				_localctx = new PipeStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 1869;
				this.match(69);
				this.state = 1870;
				this.match(85);
				this.state = 1871;
				this.term();
				}
				break;

			case 12:
				_localctx = new OpenStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 12);
				{
				this.state = 1872;
				this.match(61);
				this.state = 1873;
				this.reference();
				this.state = 1882;
				_la = this._input.LA(1);
				if (_la === 204) {
					{
					this.state = 1874;
					this.match(204);
					this.state = 1877;
					switch ( this.interpreter.adaptivePredict(this._input, 253, this._ctx) ) {
					case 1:
						{
						this.state = 1875;
						this.query();
						}
						break;

					case 2:
						{
						this.state = 1876;
						this.expression();
						}
						break;
					}
					this.state = 1880;
					_la = this._input.LA(1);
					if (_la === 176) {
						{
						this.state = 1879;
						this.usingClause();
						}
					}

					}
				}

				}
				break;

			case 13:
				_localctx = new FetchStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 13);
				{
				this.state = 1884;
				this.match(130);
				this.state = 1885;
				this.reference();
				this.state = 1886;
				this.into();
				this.state = 1889;
				_la = this._input.LA(1);
				if (_la === 47) {
					{
					this.state = 1887;
					this.match(47);
					this.state = 1888;
					this.expression();
					}
				}

				}
				break;

			case 14:
				_localctx = new CloseStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 14);
				{
				this.state = 1891;
				this.match(12);
				this.state = 1892;
				this.reference();
				}
				break;

			case 15:
				_localctx = new ForallStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 15);
				{
				this.state = 1893;
				this.match(34);
				this.state = 1894;
				this.name();
				this.state = 1895;
				this.match(209);
				this.state = 1896;
				this.forallBounds();
				this.state = 1899;
				_la = this._input.LA(1);
				if (_la === 87) {
					{
					this.state = 1897;
					this.match(87);
					this.state = 1898;
					this.match(261);
					}
				}

				this.state = 1903;
				switch (this._input.LA(1)) {
				case 51:
				case 197:
				case 211:
				case 231:
				case 241:
				case 246:
				case 247:
					{
					this.state = 1901;
					this.dataStatement();
					}
					break;
				case 30:
					{
					this.state = 1902;
					this.executeImmediate();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 16:
				_localctx = new DynamicStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 16);
				{
				this.state = 1905;
				this.executeImmediate();
				}
				break;

			case 17:
				_localctx = new TransactionStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 17);
				{
				this.state = 1906;
				this.transaction();
				}
				break;

			case 18:
				_localctx = new LockStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 18);
				{
				this.state = 1907;
				this.lockTable();
				}
				break;

			case 19:
				_localctx = new PragmaStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 19);
				{
				this.state = 1908;
				this.pragma();
				}
				break;

			case 20:
				_localctx = new SetStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 20);
				{
				this.state = 1909;
				this.match(232);
				this.state = 1910;
				this.match(261);
				this.state = 1911;
				this.remainder();
				}
				break;

			case 21:
				_localctx = new ReferenceStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 21);
				{
				this.state = 1915;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 261:
				case 262:
				case 272:
					{
					this.state = 1912;
					this.reference();
					}
					break;
				case 115:
				case 174:
				case 181:
					{
					this.state = 1913;
					this.cast();
					}
					break;
				case 267:
					{
					this.state = 1914;
					this.parenthesis();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1919;
				_la = this._input.LA(1);
				if (_la === 271) {
					{
					this.state = 1917;
					this.match(271);
					this.state = 1918;
					this.expression();
					}
				}

				}
				break;
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public elseBranch(): ElseBranchContext {
		let _localctx: ElseBranchContext = new ElseBranchContext(this._ctx, this.state);
		this.enterRule(_localctx, 210, 105);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1923;
			this.match(201);
			this.state = 1924;
			this.statements();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public loopControl(): LoopControlContext {
		let _localctx: LoopControlContext = new LoopControlContext(this._ctx, this.state);
		this.enterRule(_localctx, 212, 106);
		let _la: number;
		try {
			this.state = 1946;
			switch (this._input.LA(1)) {
			case 178:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1926;
				this.match(178);
				this.state = 1927;
				this.expression();
				}
				break;
			case 204:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1928;
				this.match(204);
				this.state = 1929;
				this.name();
				this.state = 1931;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
					{
					this.state = 1930;
					this.typeName();
					}
				}

				this.state = 1933;
				this.match(209);
				this.state = 1935;
				switch ( this.interpreter.adaptivePredict(this._input, 263, this._ctx) ) {
				case 1:
					{
					this.state = 1934;
					this.match(83);
					}
					break;
				}
				this.state = 1937;
				this.expression();
				this.state = 1944;
				_la = this._input.LA(1);
				if (_la === 274) {
					{
					this.state = 1938;
					this.match(274);
					this.state = 1939;
					this.expression();
					this.state = 1942;
					_la = this._input.LA(1);
					if (_la === 190) {
						{
						this.state = 1940;
						this.match(190);
						this.state = 1941;
						this.expression();
						}
					}

					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public forallBounds(): ForallBoundsContext {
		let _localctx: ForallBoundsContext = new ForallBoundsContext(this._ctx, this.state);
		this.enterRule(_localctx, 214, 107);
		let _la: number;
		try {
			this.state = 1955;
			switch ( this.interpreter.adaptivePredict(this._input, 267, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1948;
				_la = this._input.LA(1);
				if (!(_la === 42 || _la === 242)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1949;
				this.match(225);
				this.state = 1950;
				this.expression();
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1951;
				this.expression();
				this.state = 1952;
				this.match(274);
				this.state = 1953;
				this.expression();
				}
				break;
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public executeImmediate(): ExecuteImmediateContext {
		let _localctx: ExecuteImmediateContext = new ExecuteImmediateContext(this._ctx, this.state);
		this.enterRule(_localctx, 216, 108);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1957;
			this.match(30);
			this.state = 1958;
			this.match(39);
			this.state = 1959;
			this.expression();
			this.state = 1964;
			_la = this._input.LA(1);
			while (_la === 114 || _la === 176 || _la === 213) {
				{
				this.state = 1962;
				switch (this._input.LA(1)) {
				case 114:
				case 213:
					{
					this.state = 1960;
					this.into();
					}
					break;
				case 176:
					{
					this.state = 1961;
					this.usingClause();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 1966;
				_la = this._input.LA(1);
			}
			this.state = 1968;
			_la = this._input.LA(1);
			if (_la === 165 || _la === 166) {
				{
				this.state = 1967;
				this.dynamicReturning();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public dynamicReturning(): DynamicReturningContext {
		let _localctx: DynamicReturningContext = new DynamicReturningContext(this._ctx, this.state);
		this.enterRule(_localctx, 218, 109);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1970;
			_la = this._input.LA(1);
			if (!(_la === 165 || _la === 166)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 1971;
			this.into();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public usingClause(): UsingClauseContext {
		let _localctx: UsingClauseContext = new UsingClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 220, 110);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1973;
			this.match(176);
			this.state = 1974;
			this.bindArgument();
			this.state = 1979;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 1975;
				this.match(269);
				this.state = 1976;
				this.bindArgument();
				}
				}
				this.state = 1981;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public bindArgument(): BindArgumentContext {
		let _localctx: BindArgumentContext = new BindArgumentContext(this._ctx, this.state);
		this.enterRule(_localctx, 222, 111);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1983;
			_la = this._input.LA(1);
			if (_la === 209) {
				{
				this.state = 1982;
				this.match(209);
				}
			}

			this.state = 1986;
			switch ( this.interpreter.adaptivePredict(this._input, 273, this._ctx) ) {
			case 1:
				{
				this.state = 1985;
				this.match(63);
				}
				break;
			}
			this.state = 1988;
			this.expression();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public declaration(): DeclarationContext {
		let _localctx: DeclarationContext = new DeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 224, 112);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1997;
			switch ( this.interpreter.adaptivePredict(this._input, 274, this._ctx) ) {
			case 1:
				{
				this.state = 1990;
				this.subprogram();
				}
				break;

			case 2:
				{
				this.state = 1991;
				this.cursorDeclaration();
				}
				break;

			case 3:
				{
				this.state = 1992;
				this.typeDeclaration();
				}
				break;

			case 4:
				{
				this.state = 1993;
				this.subtypeDeclaration();
				}
				break;

			case 5:
				{
				this.state = 1994;
				this.pragma();
				}
				break;

			case 6:
				{
				this.state = 1995;
				this.exceptionDeclaration();
				}
				break;

			case 7:
				{
				this.state = 1996;
				this.variable();
				}
				break;
			}
			this.state = 1999;
			this.match(270);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public variable(): VariableContext {
		let _localctx: VariableContext = new VariableContext(this._ctx, this.state);
		this.enterRule(_localctx, 226, 113);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2001;
			this.name();
			this.state = 2003;
			switch ( this.interpreter.adaptivePredict(this._input, 275, this._ctx) ) {
			case 1:
				{
				this.state = 2002;
				this.match(19);
				}
				break;
			}
			this.state = 2005;
			this.typeName();
			this.state = 2007;
			_la = this._input.LA(1);
			if (_la === 75) {
				{
				this.state = 2006;
				this.valueRange();
				}
			}

			this.state = 2013;
			_la = this._input.LA(1);
			if (_la === 222 || _la === 224) {
				{
				this.state = 2010;
				_la = this._input.LA(1);
				if (_la === 222) {
					{
					this.state = 2009;
					this.match(222);
					}
				}

				this.state = 2012;
				this.match(224);
				}
			}

			this.state = 2016;
			_la = this._input.LA(1);
			if (_la === 196 || _la === 271) {
				{
				this.state = 2015;
				this.initialValue();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public initialValue(): InitialValueContext {
		let _localctx: InitialValueContext = new InitialValueContext(this._ctx, this.state);
		this.enterRule(_localctx, 228, 114);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2018;
			_la = this._input.LA(1);
			if (!(_la === 196 || _la === 271)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 2019;
			this.expression();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public valueRange(): ValueRangeContext {
		let _localctx: ValueRangeContext = new ValueRangeContext(this._ctx, this.state);
		this.enterRule(_localctx, 230, 115);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2021;
			this.match(75);
			this.state = 2022;
			this.term();
			this.state = 2023;
			this.match(274);
			this.state = 2024;
			this.term();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public exceptionDeclaration(): ExceptionDeclarationContext {
		let _localctx: ExceptionDeclarationContext = new ExceptionDeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 232, 116);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2026;
			this.name();
			this.state = 2027;
			this.match(128);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public pragma(): PragmaContext {
		let _localctx: PragmaContext = new PragmaContext(this._ctx, this.state);
		this.enterRule(_localctx, 234, 117);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2029;
			this.match(70);
			this.state = 2030;
			this.name();
			this.state = 2035;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 2031;
				this.match(267);
				this.state = 2032;
				this.expressions();
				this.state = 2033;
				this.match(268);
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public cursorDeclaration(): CursorDeclarationContext {
		let _localctx: CursorDeclarationContext = new CursorDeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 236, 118);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2037;
			this.match(121);
			this.state = 2038;
			this.name();
			this.state = 2040;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 2039;
				this.parameters();
				}
			}

			this.state = 2044;
			_la = this._input.LA(1);
			if (_la === 165) {
				{
				this.state = 2042;
				this.match(165);
				this.state = 2043;
				this.typeName();
				}
			}

			this.state = 2048;
			_la = this._input.LA(1);
			if (_la === 214) {
				{
				this.state = 2046;
				this.match(214);
				this.state = 2047;
				this.query();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public typeDeclaration(): TypeDeclarationContext {
		let _localctx: TypeDeclarationContext = new TypeDeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 238, 119);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2050;
			this.match(100);
			this.state = 2051;
			this.name();
			this.state = 2052;
			_la = this._input.LA(1);
			if (!(_la === 187 || _la === 214)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 2061;
			switch (this._input.LA(1)) {
			case 78:
				{
				this.state = 2053;
				this.recordType();
				}
				break;
			case 6:
			case 103:
			case 104:
			case 234:
				{
				this.state = 2054;
				this.collectionType();
				}
				break;
			case 79:
				{
				this.state = 2055;
				this.match(79);
				this.state = 2056;
				this.match(121);
				this.state = 2059;
				_la = this._input.LA(1);
				if (_la === 165) {
					{
					this.state = 2057;
					this.match(165);
					this.state = 2058;
					this.typeName();
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public subtypeDeclaration(): SubtypeDeclarationContext {
		let _localctx: SubtypeDeclarationContext = new SubtypeDeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 240, 120);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2063;
			this.match(95);
			this.state = 2064;
			this.name();
			this.state = 2065;
			this.match(214);
			this.state = 2066;
			this.typeName();
			this.state = 2068;
			_la = this._input.LA(1);
			if (_la === 75) {
				{
				this.state = 2067;
				this.valueRange();
				}
			}

			this.state = 2072;
			_la = this._input.LA(1);
			if (_la === 222) {
				{
				this.state = 2070;
				this.match(222);
				this.state = 2071;
				this.match(224);
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public recordType(): RecordTypeContext {
		let _localctx: RecordTypeContext = new RecordTypeContext(this._ctx, this.state);
		this.enterRule(_localctx, 242, 121);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2074;
			this.match(78);
			this.state = 2075;
			this.match(267);
			this.state = 2076;
			this.variable();
			this.state = 2081;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 2077;
				this.match(269);
				this.state = 2078;
				this.variable();
				}
				}
				this.state = 2083;
				_la = this._input.LA(1);
			}
			this.state = 2084;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public collectionType(): CollectionTypeContext {
		let _localctx: CollectionTypeContext = new CollectionTypeContext(this._ctx, this.state);
		this.enterRule(_localctx, 244, 122);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2098;
			switch (this._input.LA(1)) {
			case 234:
				{
				this.state = 2086;
				this.match(234);
				}
				break;
			case 6:
			case 103:
			case 104:
				{
				this.state = 2092;
				switch (this._input.LA(1)) {
				case 103:
					{
					this.state = 2087;
					this.match(103);
					}
					break;
				case 6:
				case 104:
					{
					this.state = 2089;
					_la = this._input.LA(1);
					if (_la === 104) {
						{
						this.state = 2088;
						this.match(104);
						}
					}

					this.state = 2091;
					this.match(6);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 2094;
				this.match(267);
				this.state = 2095;
				this.expression();
				this.state = 2096;
				this.match(268);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 2100;
			this.match(225);
			this.state = 2106;
			switch (this._input.LA(1)) {
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				{
				this.state = 2101;
				_localctx._element = this.typeName();
				}
				break;
			case 267:
				{
				this.state = 2102;
				this.match(267);
				this.state = 2103;
				_localctx._element = this.typeName();
				this.state = 2104;
				this.match(268);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 2110;
			switch ( this.interpreter.adaptivePredict(this._input, 293, this._ctx) ) {
			case 1:
				{
				this.state = 2108;
				this.match(222);
				this.state = 2109;
				this.match(224);
				}
				break;
			}
			this.state = 2115;
			_la = this._input.LA(1);
			if (_la === 210) {
				{
				this.state = 2112;
				this.match(210);
				this.state = 2113;
				this.match(190);
				this.state = 2114;
				_localctx._key = this.typeName();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public subprogram(): SubprogramContext {
		let _localctx: SubprogramContext = new SubprogramContext(this._ctx, this.state);
		this.enterRule(_localctx, 246, 123);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2117;
			_la = this._input.LA(1);
			if (!(_la === 133 || _la === 162)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 2118;
			this.dottedName();
			this.state = 2120;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 2119;
				this.parameters();
				}
			}

			this.state = 2129;
			_la = this._input.LA(1);
			if (_la === 165) {
				{
				this.state = 2122;
				this.match(165);
				this.state = 2127;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 261:
				case 262:
					{
					this.state = 2123;
					this.typeName();
					}
					break;
				case 253:
					{
					this.state = 2124;
					this.match(253);
					this.state = 2125;
					this.match(187);
					this.state = 2126;
					this.match(261);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
			}

			this.state = 2131;
			this.unitOptions();
			this.state = 2150;
			_la = this._input.LA(1);
			if (_la === 187 || _la === 214) {
				{
				this.state = 2132;
				_la = this._input.LA(1);
				if (!(_la === 187 || _la === 214)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 2148;
				switch (this._input.LA(1)) {
				case 129:
				case 143:
					{
					this.state = 2133;
					this.callSpecification();
					}
					break;
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 113:
				case 121:
				case 123:
				case 133:
				case 162:
				case 261:
				case 262:
					{
					this.state = 2135;
					_la = this._input.LA(1);
					if (_la === 123) {
						{
						this.state = 2134;
						this.match(123);
						}
					}

					this.state = 2140;
					_la = this._input.LA(1);
					while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (121 - 96)))) !== 0) || _la === 133 || _la === 162 || _la === 261 || _la === 262) {
						{
						{
						this.state = 2137;
						this.declaration();
						}
						}
						this.state = 2142;
						_la = this._input.LA(1);
					}
					this.state = 2143;
					this.body();
					this.state = 2144;
					this.match(125);
					this.state = 2146;
					_la = this._input.LA(1);
					if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
						{
						this.state = 2145;
						this.name();
						}
					}

					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public parameters(): ParametersContext {
		let _localctx: ParametersContext = new ParametersContext(this._ctx, this.state);
		this.enterRule(_localctx, 248, 124);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2152;
			this.match(267);
			this.state = 2161;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
				{
				this.state = 2153;
				this.parameter();
				this.state = 2158;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 2154;
					this.match(269);
					this.state = 2155;
					this.parameter();
					}
					}
					this.state = 2160;
					_la = this._input.LA(1);
				}
				}
			}

			this.state = 2163;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public parameter(): ParameterContext {
		let _localctx: ParameterContext = new ParameterContext(this._ctx, this.state);
		this.enterRule(_localctx, 250, 125);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2165;
			this.name();
			this.state = 2167;
			_la = this._input.LA(1);
			if (_la === 209) {
				{
				this.state = 2166;
				this.match(209);
				}
			}

			this.state = 2170;
			switch ( this.interpreter.adaptivePredict(this._input, 306, this._ctx) ) {
			case 1:
				{
				this.state = 2169;
				this.match(63);
				}
				break;
			}
			this.state = 2173;
			_la = this._input.LA(1);
			if (_la === 155) {
				{
				this.state = 2172;
				this.match(155);
				}
			}

			this.state = 2175;
			this.typeName();
			this.state = 2177;
			_la = this._input.LA(1);
			if (_la === 196 || _la === 271) {
				{
				this.state = 2176;
				this.initialValue();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public unitOptions(): UnitOptionsContext {
		let _localctx: UnitOptionsContext = new UnitOptionsContext(this._ctx, this.state);
		this.enterRule(_localctx, 252, 126);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2185;
			_alt = this.interpreter.adaptivePredict(this._input, 310, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 2179;
					_la = this._input.LA(1);
					if (!(_la === 85 || ((((_la - 176)) & ~0x1F) === 0 && ((1 << (_la - 176)) & ((1 << (176 - 176)) | (1 << (190 - 176)) | (1 << (196 - 176)))) !== 0) || ((((_la - 228)) & ~0x1F) === 0 && ((1 << (_la - 228)) & ((1 << (228 - 228)) | (1 << (234 - 228)) | (1 << (258 - 228)))) !== 0) || ((((_la - 261)) & ~0x1F) === 0 && ((1 << (_la - 261)) & ((1 << (261 - 261)) | (1 << (262 - 261)) | (1 << (275 - 261)) | (1 << (278 - 261)))) !== 0))) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 2181;
					_la = this._input.LA(1);
					if (_la === 247 || _la === 267) {
						{
						this.state = 2180;
						this.group();
						}
					}

					}
					}
				}
				this.state = 2187;
				_alt = this.interpreter.adaptivePredict(this._input, 310, this._ctx);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public callSpecification(): CallSpecificationContext {
		let _localctx: CallSpecificationContext = new CallSpecificationContext(this._ctx, this.state);
		this.enterRule(_localctx, 254, 127);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2188;
			_la = this._input.LA(1);
			if (!(_la === 129 || _la === 143)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 2198;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 143 || _la === 209 || ((((_la - 246)) & ~0x1F) === 0 && ((1 << (_la - 246)) & ((1 << (246 - 246)) | (1 << (247 - 246)) | (1 << (258 - 246)) | (1 << (261 - 246)) | (1 << (262 - 246)) | (1 << (267 - 246)) | (1 << (275 - 246)))) !== 0)) {
				{
				this.state = 2196;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 261:
				case 262:
					{
					this.state = 2189;
					this.name();
					}
					break;
				case 258:
					{
					this.state = 2190;
					this.match(258);
					}
					break;
				case 143:
					{
					this.state = 2191;
					this.match(143);
					}
					break;
				case 246:
					{
					this.state = 2192;
					this.match(246);
					}
					break;
				case 209:
					{
					this.state = 2193;
					this.match(209);
					}
					break;
				case 275:
					{
					this.state = 2194;
					this.match(275);
					}
					break;
				case 247:
				case 267:
					{
					this.state = 2195;
					this.group();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 2200;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public modifiers(): ModifiersContext {
		let _localctx: ModifiersContext = new ModifiersContext(this._ctx, this.state);
		this.enterRule(_localctx, 256, 128);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2204;
			_la = this._input.LA(1);
			while (_la === 56 || _la === 227 || _la === 240 || _la === 261) {
				{
				{
				this.state = 2201;
				_la = this._input.LA(1);
				if (!(_la === 56 || _la === 227 || _la === 240 || _la === 261)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				}
				this.state = 2206;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public ifExists(): IfExistsContext {
		let _localctx: IfExistsContext = new IfExistsContext(this._ctx, this.state);
		this.enterRule(_localctx, 258, 129);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2207;
			this.match(136);
			this.state = 2209;
			_la = this._input.LA(1);
			if (_la === 222) {
				{
				this.state = 2208;
				this.match(222);
				}
			}

			this.state = 2211;
			this.match(202);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public storedUnit(): StoredUnitContext {
		let _localctx: StoredUnitContext = new StoredUnitContext(this._ctx, this.state);
		this.enterRule(_localctx, 260, 130);
		try {
			this.state = 2218;
			switch ( this.interpreter.adaptivePredict(this._input, 315, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2213;
				this.subprogram();
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2214;
				this.packageUnit();
				}
				break;

			case 3:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2215;
				this.typeBody();
				}
				break;

			case 4:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 2216;
				this.typeUnit();
				}
				break;

			case 5:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 2217;
				this.trigger();
				}
				break;
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public packageUnit(): PackageUnitContext {
		let _localctx: PackageUnitContext = new PackageUnitContext(this._ctx, this.state);
		this.enterRule(_localctx, 262, 131);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2220;
			this.match(64);
			this.state = 2222;
			switch ( this.interpreter.adaptivePredict(this._input, 316, this._ctx) ) {
			case 1:
				{
				this.state = 2221;
				this.match(8);
				}
				break;
			}
			this.state = 2224;
			this.dottedName();
			this.state = 2225;
			this.unitOptions();
			this.state = 2226;
			_la = this._input.LA(1);
			if (!(_la === 187 || _la === 214)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 2230;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (121 - 96)))) !== 0) || _la === 133 || _la === 162 || _la === 261 || _la === 262) {
				{
				{
				this.state = 2227;
				this.declaration();
				}
				}
				this.state = 2232;
				_la = this._input.LA(1);
			}
			this.state = 2234;
			_la = this._input.LA(1);
			if (_la === 113) {
				{
				this.state = 2233;
				this.body();
				}
			}

			this.state = 2236;
			this.match(125);
			this.state = 2238;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
				{
				this.state = 2237;
				this.name();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public typeUnit(): TypeUnitContext {
		let _localctx: TypeUnitContext = new TypeUnitContext(this._ctx, this.state);
		this.enterRule(_localctx, 264, 132);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2240;
			this.match(100);
			this.state = 2241;
			this.dottedName();
			this.state = 2242;
			this.unitOptions();
			this.state = 2254;
			switch ( this.interpreter.adaptivePredict(this._input, 322, this._ctx) ) {
			case 1:
				{
				this.state = 2243;
				_la = this._input.LA(1);
				if (!(_la === 187 || _la === 214)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 2244;
				this.collectionType();
				}
				break;

			case 2:
				{
				this.state = 2249;
				switch (this._input.LA(1)) {
				case 187:
				case 214:
					{
					this.state = 2245;
					_la = this._input.LA(1);
					if (!(_la === 187 || _la === 214)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 2246;
					this.match(58);
					}
					break;
				case 101:
					{
					this.state = 2247;
					this.match(101);
					this.state = 2248;
					_localctx._supertype = this.dottedName();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 2252;
				_la = this._input.LA(1);
				if (_la === 267) {
					{
					this.state = 2251;
					this.typeElements();
					}
				}

				}
				break;
			}
			this.state = 2256;
			this.typeProperties();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public typeElements(): TypeElementsContext {
		let _localctx: TypeElementsContext = new TypeElementsContext(this._ctx, this.state);
		this.enterRule(_localctx, 266, 133);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2258;
			this.match(267);
			this.state = 2259;
			this.typeElement();
			this.state = 2264;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 2260;
				this.match(269);
				this.state = 2261;
				this.typeElement();
				}
				}
				this.state = 2266;
				_la = this._input.LA(1);
			}
			this.state = 2267;
			this.match(268);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public typeElement(): TypeElementContext {
		let _localctx: TypeElementContext = new TypeElementContext(this._ctx, this.state);
		this.enterRule(_localctx, 268, 134);
		try {
			this.state = 2272;
			switch ( this.interpreter.adaptivePredict(this._input, 324, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2269;
				this.method();
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2270;
				this.pragma();
				}
				break;

			case 3:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2271;
				this.variable();
				}
				break;
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public typeProperties(): TypePropertiesContext {
		let _localctx: TypePropertiesContext = new TypePropertiesContext(this._ctx, this.state);
		this.enterRule(_localctx, 270, 135);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2280;
			_la = this._input.LA(1);
			while (_la === 222 || _la === 261) {
				{
				{
				this.state = 2275;
				_la = this._input.LA(1);
				if (_la === 222) {
					{
					this.state = 2274;
					this.match(222);
					}
				}

				this.state = 2277;
				this.match(261);
				}
				}
				this.state = 2282;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public typeBody(): TypeBodyContext {
		let _localctx: TypeBodyContext = new TypeBodyContext(this._ctx, this.state);
		this.enterRule(_localctx, 272, 136);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2283;
			this.match(100);
			this.state = 2284;
			this.match(8);
			this.state = 2285;
			this.dottedName();
			this.state = 2286;
			_la = this._input.LA(1);
			if (!(_la === 187 || _la === 214)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 2293;
			_la = this._input.LA(1);
			while (_la === OracleParser.EOF || _la === 118 || _la === 148 || _la === 150 || _la === 170 || _la === 222 || _la === 228 || _la === 261 || _la === 270) {
				{
				{
				this.state = 2287;
				this.methodDefinition();
				this.state = 2289;
				_la = this._input.LA(1);
				if (_la === 269) {
					{
					this.state = 2288;
					this.match(269);
					}
				}

				}
				}
				this.state = 2295;
				_la = this._input.LA(1);
			}
			this.state = 2296;
			this.match(125);
			this.state = 2298;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
				{
				this.state = 2297;
				this.name();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public methodDefinition(): MethodDefinitionContext {
		let _localctx: MethodDefinitionContext = new MethodDefinitionContext(this._ctx, this.state);
		this.enterRule(_localctx, 274, 137);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2300;
			this.method();
			this.state = 2301;
			this.match(270);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public method(): MethodContext {
		let _localctx: MethodContext = new MethodContext(this._ctx, this.state);
		this.enterRule(_localctx, 276, 138);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2303;
			this.typeProperties();
			this.state = 2305;
			_la = this._input.LA(1);
			if (_la === 148 || _la === 228) {
				{
				this.state = 2304;
				_la = this._input.LA(1);
				if (!(_la === 148 || _la === 228)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
			}

			this.state = 2307;
			_la = this._input.LA(1);
			if (!(_la === 118 || _la === 150 || _la === 170)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 2308;
			this.subprogram();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public trigger(): TriggerContext {
		let _localctx: TriggerContext = new TriggerContext(this._ctx, this.state);
		this.enterRule(_localctx, 278, 139);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2310;
			this.match(237);
			this.state = 2311;
			this.dottedName();
			this.state = 2314;
			switch (this._input.LA(1)) {
			case 3:
			case 7:
			case 43:
				{
				this.state = 2312;
				this.timing();
				}
				break;
			case 204:
				{
				this.state = 2313;
				this.match(204);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 2316;
			this.triggerEvent();
			this.state = 2321;
			_la = this._input.LA(1);
			while (_la === 227) {
				{
				{
				this.state = 2317;
				this.match(227);
				this.state = 2318;
				this.triggerEvent();
				}
				}
				this.state = 2323;
				_la = this._input.LA(1);
			}
			this.state = 2324;
			this.match(226);
			this.state = 2330;
			switch ( this.interpreter.adaptivePredict(this._input, 333, this._ctx) ) {
			case 1:
				{
				this.state = 2325;
				this.match(53);
				this.state = 2326;
				this.match(234);
				this.state = 2327;
				this.name();
				this.state = 2328;
				this.match(225);
				}
				break;
			}
			this.state = 2333;
			switch ( this.interpreter.adaptivePredict(this._input, 334, this._ctx) ) {
			case 1 + 1:
				{
				this.state = 2332;
				this.match(261);
				}
				break;
			}
			this.state = 2335;
			this.dottedName();
			this.state = 2346;
			_la = this._input.LA(1);
			while (_la === 24 || _la === 27 || ((((_la - 54)) & ~0x1F) === 0 && ((1 << (_la - 54)) & ((1 << (54 - 54)) | (1 << (59 - 54)) | (1 << (65 - 54)) | (1 << (80 - 54)) | (1 << (83 - 54)))) !== 0) || _la === 204 || _la === 244 || _la === 261) {
				{
				this.state = 2344;
				switch (this._input.LA(1)) {
				case 80:
					{
					this.state = 2336;
					this.match(80);
					}
					break;
				case 54:
				case 59:
				case 65:
					{
					this.state = 2337;
					this.correlation();
					}
					break;
				case 204:
					{
					this.state = 2338;
					this.match(204);
					this.state = 2339;
					this.match(25);
					this.state = 2340;
					_la = this._input.LA(1);
					if (!(_la === 85 || _la === 93)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
					break;
				case 244:
					{
					this.state = 2341;
					this.match(244);
					this.state = 2342;
					this.parenthesis();
					}
					break;
				case 24:
				case 27:
				case 83:
				case 261:
					{
					this.state = 2343;
					this.triggerOption();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 2348;
				_la = this._input.LA(1);
			}
			this.state = 2359;
			switch (this._input.LA(1)) {
			case 113:
			case 123:
			case 276:
				{
				this.state = 2352;
				_la = this._input.LA(1);
				while (_la === 276) {
					{
					{
					this.state = 2349;
					this.label();
					}
					}
					this.state = 2354;
					_la = this._input.LA(1);
				}
				this.state = 2355;
				this.block();
				}
				break;
			case 18:
				{
				this.state = 2356;
				this.compoundBody();
				}
				break;
			case 10:
				{
				this.state = 2357;
				this.match(10);
				this.state = 2358;
				this.reference();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public timing(): TimingContext {
		let _localctx: TimingContext = new TimingContext(this._ctx, this.state);
		this.enterRule(_localctx, 280, 140);
		try {
			this.state = 2365;
			switch (this._input.LA(1)) {
			case 7:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2361;
				this.match(7);
				}
				break;
			case 3:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2362;
				this.match(3);
				}
				break;
			case 43:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2363;
				this.match(43);
				this.state = 2364;
				this.match(225);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public triggerEvent(): TriggerEventContext {
		let _localctx: TriggerEventContext = new TriggerEventContext(this._ctx, this.state);
		this.enterRule(_localctx, 282, 141);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2376;
			switch (this._input.LA(1)) {
			case 211:
				{
				this.state = 2367;
				this.match(211);
				}
				break;
			case 241:
				{
				this.state = 2368;
				this.match(241);
				}
				break;
			case 197:
				{
				this.state = 2369;
				this.match(197);
				}
				break;
			case 195:
				{
				this.state = 2370;
				this.match(195);
				}
				break;
			case 184:
				{
				this.state = 2371;
				this.match(184);
				}
				break;
			case 200:
				{
				this.state = 2372;
				this.match(200);
				}
				break;
			case 206:
				{
				this.state = 2373;
				this.match(206);
				}
				break;
			case 230:
				{
				this.state = 2374;
				this.match(230);
				}
				break;
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				{
				this.state = 2375;
				this.name();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 2379;
			_la = this._input.LA(1);
			if (_la === 261) {
				{
				this.state = 2378;
				this.match(261);
				}
			}

			this.state = 2390;
			_la = this._input.LA(1);
			if (_la === 225) {
				{
				this.state = 2381;
				this.match(225);
				this.state = 2382;
				this.name();
				this.state = 2387;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 2383;
					this.match(269);
					this.state = 2384;
					this.name();
					}
					}
					this.state = 2389;
					_la = this._input.LA(1);
				}
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public correlation(): CorrelationContext {
		let _localctx: CorrelationContext = new CorrelationContext(this._ctx, this.state);
		this.enterRule(_localctx, 284, 142);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2392;
			_la = this._input.LA(1);
			if (!(((((_la - 54)) & ~0x1F) === 0 && ((1 << (_la - 54)) & ((1 << (54 - 54)) | (1 << (59 - 54)) | (1 << (65 - 54)))) !== 0))) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 2394;
			_la = this._input.LA(1);
			if (_la === 187) {
				{
				this.state = 2393;
				this.match(187);
				}
			}

			this.state = 2396;
			this.name();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public triggerOption(): TriggerOptionContext {
		let _localctx: TriggerOptionContext = new TriggerOptionContext(this._ctx, this.state);
		this.enterRule(_localctx, 286, 143);
		let _la: number;
		try {
			this.state = 2409;
			switch (this._input.LA(1)) {
			case 27:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2398;
				this.match(27);
				}
				break;
			case 24:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2399;
				this.match(24);
				}
				break;
			case 83:
			case 261:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2400;
				_la = this._input.LA(1);
				if (!(_la === 83 || _la === 261)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 2401;
				this.dottedName();
				this.state = 2406;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 2402;
					this.match(269);
					this.state = 2403;
					this.dottedName();
					}
					}
					this.state = 2408;
					_la = this._input.LA(1);
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public compoundBody(): CompoundBodyContext {
		let _localctx: CompoundBodyContext = new CompoundBodyContext(this._ctx, this.state);
		this.enterRule(_localctx, 288, 144);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2411;
			this.match(18);
			this.state = 2412;
			this.match(237);
			this.state = 2416;
			_alt = this.interpreter.adaptivePredict(this._input, 347, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 2413;
					this.declaration();
					}
					}
				}
				this.state = 2418;
				_alt = this.interpreter.adaptivePredict(this._input, 347, this._ctx);
			}
			this.state = 2420;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 2419;
				this.triggerSection();
				}
				}
				this.state = 2422;
				_la = this._input.LA(1);
			} while (_la === 3 || _la === 7 || _la === 43);
			this.state = 2424;
			this.match(125);
			this.state = 2426;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
				{
				this.state = 2425;
				this.name();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public triggerSection(): TriggerSectionContext {
		let _localctx: TriggerSectionContext = new TriggerSectionContext(this._ctx, this.state);
		this.enterRule(_localctx, 290, 145);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2428;
			this.timingPoint();
			this.state = 2429;
			this.match(214);
			this.state = 2433;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (121 - 96)))) !== 0) || _la === 133 || _la === 162 || _la === 261 || _la === 262) {
				{
				{
				this.state = 2430;
				this.declaration();
				}
				}
				this.state = 2435;
				_la = this._input.LA(1);
			}
			this.state = 2436;
			this.body();
			this.state = 2437;
			this.match(125);
			this.state = 2438;
			this.timingPoint();
			this.state = 2439;
			this.match(270);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public timingPoint(): TimingPointContext {
		let _localctx: TimingPointContext = new TimingPointContext(this._ctx, this.state);
		this.enterRule(_localctx, 292, 146);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2441;
			this.timing();
			this.state = 2445;
			switch (this._input.LA(1)) {
			case 93:
				{
				this.state = 2442;
				this.match(93);
				}
				break;
			case 25:
				{
				this.state = 2443;
				this.match(25);
				this.state = 2444;
				this.match(85);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public definition(): DefinitionContext {
		let _localctx: DefinitionContext = new DefinitionContext(this._ctx, this.state);
		this.enterRule(_localctx, 294, 147);
		let _la: number;
		try {
			this.state = 2539;
			switch ( this.interpreter.adaptivePredict(this._input, 365, this._ctx) ) {
			case 1:
				_localctx = new CreateDefinitionContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2447;
				this.match(195);
				this.state = 2448;
				this.modifiers();
				this.state = 2454;
				switch (this._input.LA(1)) {
				case 234:
					{
					this.state = 2449;
					this.createTable();
					}
					break;
				case 210:
					{
					this.state = 2450;
					this.createIndex();
					}
					break;
				case 243:
					{
					this.state = 2451;
					this.createView();
					}
					break;
				case 96:
					{
					this.state = 2452;
					this.createSynonym();
					}
					break;
				case 90:
					{
					this.state = 2453;
					this.sequence();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 2:
				_localctx = new AlterTableContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2456;
				this.match(184);
				this.state = 2457;
				this.match(234);
				this.state = 2459;
				_la = this._input.LA(1);
				if (_la === 136) {
					{
					this.state = 2458;
					this.ifExists();
					}
				}

				this.state = 2461;
				this.objectName();
				this.state = 2469;
				switch ( this.interpreter.adaptivePredict(this._input, 355, this._ctx) ) {
				case 1:
					{
					this.state = 2463;
					_la = this._input.LA(1);
					do {
						{
						{
						this.state = 2462;
						this.tableAction();
						}
						}
						this.state = 2465;
						_la = this._input.LA(1);
					} while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 2) | (1 << 24) | (1 << 27))) !== 0) || _la === 52 || _la === 82 || _la === 200 || _la === 232);
					}
					break;

				case 2:
					{
					this.state = 2467;
					this.partitionAction();
					}
					break;

				case 3:
					{
					this.state = 2468;
					this.otherAction();
					}
					break;
				}
				}
				break;

			case 3:
				_localctx = new AlterSequenceContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2471;
				this.match(184);
				this.state = 2472;
				this.sequence();
				}
				break;

			case 4:
				_localctx = new SwitchTriggerContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 2473;
				this.match(184);
				this.state = 2474;
				this.match(237);
				this.state = 2475;
				this.objectName();
				this.state = 2476;
				_la = this._input.LA(1);
				if (!(_la === 24 || _la === 27)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				break;

			case 5:
				_localctx = new DropDefinitionContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 2478;
				this.match(200);
				this.state = 2479;
				this.modifiers();
				this.state = 2480;
				this.droppedKind();
				this.state = 2482;
				_la = this._input.LA(1);
				if (_la === 136) {
					{
					this.state = 2481;
					this.ifExists();
					}
				}

				this.state = 2484;
				this.objectName();
				this.state = 2486;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || ((((_la - 200)) & ~0x1F) === 0 && ((1 << (_la - 200)) & ((1 << (200 - 200)) | (1 << (221 - 200)) | (1 << (228 - 200)))) !== 0) || ((((_la - 233)) & ~0x1F) === 0 && ((1 << (_la - 233)) & ((1 << (233 - 233)) | (1 << (261 - 233)) | (1 << (262 - 233)))) !== 0)) {
					{
					this.state = 2485;
					this.trailingClauses();
					}
				}

				}
				break;

			case 6:
				_localctx = new TruncateTableContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 2488;
				this.match(99);
				this.state = 2489;
				this.match(234);
				this.state = 2490;
				this.objectName();
				this.state = 2492;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || ((((_la - 200)) & ~0x1F) === 0 && ((1 << (_la - 200)) & ((1 << (200 - 200)) | (1 << (221 - 200)) | (1 << (228 - 200)))) !== 0) || ((((_la - 233)) & ~0x1F) === 0 && ((1 << (_la - 233)) & ((1 << (233 - 233)) | (1 << (261 - 233)) | (1 << (262 - 233)))) !== 0)) {
					{
					this.state = 2491;
					this.trailingClauses();
					}
				}

				}
				break;

			case 7:
				_localctx = new RenameObjectContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 2494;
				this.match(82);
				this.state = 2495;
				this.objectName();
				this.state = 2496;
				this.match(236);
				this.state = 2497;
				this.name();
				}
				break;

			case 8:
				_localctx = new CommentOnContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 2499;
				this.match(16);
				this.state = 2500;
				this.match(226);
				this.state = 2505;
				switch (this._input.LA(1)) {
				case 234:
					{
					this.state = 2501;
					this.match(234);
					}
					break;
				case 14:
					{
					this.state = 2502;
					this.match(14);
					}
					break;
				case 261:
					{
					this.state = 2503;
					this.match(261);
					this.state = 2504;
					this.match(243);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 2507;
				this.dottedName();
				this.state = 2508;
				this.match(214);
				this.state = 2509;
				this.literal();
				}
				break;

			case 9:
				_localctx = new PermissionContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 2511;
				_la = this._input.LA(1);
				if (!(_la === 206 || _la === 230)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 2512;
				this.privilege();
				this.state = 2517;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 2513;
					this.match(269);
					this.state = 2514;
					this.privilege();
					}
					}
					this.state = 2519;
					_la = this._input.LA(1);
				}
				this.state = 2525;
				_la = this._input.LA(1);
				if (_la === 226) {
					{
					this.state = 2520;
					this.match(226);
					this.state = 2522;
					switch ( this.interpreter.adaptivePredict(this._input, 361, this._ctx) ) {
					case 1:
						{
						this.state = 2521;
						this.grantedClass();
						}
						break;
					}
					this.state = 2524;
					this.objectName();
					}
				}

				this.state = 2527;
				_la = this._input.LA(1);
				if (!(_la === 205 || _la === 236)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 2528;
				this.name();
				this.state = 2533;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 2529;
					this.match(269);
					this.state = 2530;
					this.name();
					}
					}
					this.state = 2535;
					_la = this._input.LA(1);
				}
				this.state = 2537;
				_la = this._input.LA(1);
				if (_la === 11 || _la === 246 || _la === 261) {
					{
					this.state = 2536;
					this.grantOptions();
					}
				}

				}
				break;
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public droppedKind(): DroppedKindContext {
		let _localctx: DroppedKindContext = new DroppedKindContext(this._ctx, this.state);
		this.enterRule(_localctx, 296, 148);
		let _la: number;
		try {
			this.state = 2553;
			switch (this._input.LA(1)) {
			case 234:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2541;
				this.match(234);
				}
				break;
			case 243:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2542;
				this.match(243);
				}
				break;
			case 210:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2543;
				this.match(210);
				}
				break;
			case 90:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 2544;
				this.match(90);
				}
				break;
			case 96:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 2545;
				this.match(96);
				}
				break;
			case 64:
			case 100:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 2546;
				_la = this._input.LA(1);
				if (!(_la === 64 || _la === 100)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 2548;
				switch ( this.interpreter.adaptivePredict(this._input, 366, this._ctx) ) {
				case 1:
					{
					this.state = 2547;
					this.match(8);
					}
					break;
				}
				}
				break;
			case 162:
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 2550;
				this.match(162);
				}
				break;
			case 133:
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 2551;
				this.match(133);
				}
				break;
			case 237:
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 2552;
				this.match(237);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public privilege(): PrivilegeContext {
		let _localctx: PrivilegeContext = new PrivilegeContext(this._ctx, this.state);
		this.enterRule(_localctx, 298, 149);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2556;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 2555;
				_la = this._input.LA(1);
				if (_la <= 0 || (((((_la - 205)) & ~0x1F) === 0 && ((1 << (_la - 205)) & ((1 << (205 - 205)) | (1 << (226 - 205)) | (1 << (236 - 205)))) !== 0) || ((((_la - 267)) & ~0x1F) === 0 && ((1 << (_la - 267)) & ((1 << (267 - 267)) | (1 << (269 - 267)) | (1 << (270 - 267)))) !== 0))) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				}
				this.state = 2558;
				_la = this._input.LA(1);
			} while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (112 - 96)) | (1 << (113 - 96)) | (1 << (114 - 96)) | (1 << (115 - 96)) | (1 << (116 - 96)) | (1 << (117 - 96)) | (1 << (118 - 96)) | (1 << (119 - 96)) | (1 << (120 - 96)) | (1 << (121 - 96)) | (1 << (122 - 96)) | (1 << (123 - 96)) | (1 << (124 - 96)) | (1 << (125 - 96)) | (1 << (126 - 96)) | (1 << (127 - 96)))) !== 0) || ((((_la - 128)) & ~0x1F) === 0 && ((1 << (_la - 128)) & ((1 << (128 - 128)) | (1 << (129 - 128)) | (1 << (130 - 128)) | (1 << (131 - 128)) | (1 << (132 - 128)) | (1 << (133 - 128)) | (1 << (134 - 128)) | (1 << (135 - 128)) | (1 << (136 - 128)) | (1 << (137 - 128)) | (1 << (138 - 128)) | (1 << (139 - 128)) | (1 << (140 - 128)) | (1 << (141 - 128)) | (1 << (142 - 128)) | (1 << (143 - 128)) | (1 << (144 - 128)) | (1 << (145 - 128)) | (1 << (146 - 128)) | (1 << (147 - 128)) | (1 << (148 - 128)) | (1 << (149 - 128)) | (1 << (150 - 128)) | (1 << (151 - 128)) | (1 << (152 - 128)) | (1 << (153 - 128)) | (1 << (154 - 128)) | (1 << (155 - 128)) | (1 << (156 - 128)) | (1 << (157 - 128)) | (1 << (158 - 128)) | (1 << (159 - 128)))) !== 0) || ((((_la - 160)) & ~0x1F) === 0 && ((1 << (_la - 160)) & ((1 << (160 - 160)) | (1 << (161 - 160)) | (1 << (162 - 160)) | (1 << (163 - 160)) | (1 << (164 - 160)) | (1 << (165 - 160)) | (1 << (166 - 160)) | (1 << (167 - 160)) | (1 << (168 - 160)) | (1 << (169 - 160)) | (1 << (170 - 160)) | (1 << (171 - 160)) | (1 << (172 - 160)) | (1 << (173 - 160)) | (1 << (174 - 160)) | (1 << (175 - 160)) | (1 << (176 - 160)) | (1 << (177 - 160)) | (1 << (178 - 160)) | (1 << (179 - 160)) | (1 << (180 - 160)) | (1 << (181 - 160)) | (1 << (182 - 160)) | (1 << (183 - 160)) | (1 << (184 - 160)) | (1 << (185 - 160)) | (1 << (186 - 160)) | (1 << (187 - 160)) | (1 << (188 - 160)) | (1 << (189 - 160)) | (1 << (190 - 160)) | (1 << (191 - 160)))) !== 0) || ((((_la - 192)) & ~0x1F) === 0 && ((1 << (_la - 192)) & ((1 << (192 - 192)) | (1 << (193 - 192)) | (1 << (194 - 192)) | (1 << (195 - 192)) | (1 << (196 - 192)) | (1 << (197 - 192)) | (1 << (198 - 192)) | (1 << (199 - 192)) | (1 << (200 - 192)) | (1 << (201 - 192)) | (1 << (202 - 192)) | (1 << (203 - 192)) | (1 << (204 - 192)) | (1 << (206 - 192)) | (1 << (207 - 192)) | (1 << (208 - 192)) | (1 << (209 - 192)) | (1 << (210 - 192)) | (1 << (211 - 192)) | (1 << (212 - 192)) | (1 << (213 - 192)) | (1 << (214 - 192)) | (1 << (215 - 192)) | (1 << (216 - 192)) | (1 << (217 - 192)) | (1 << (218 - 192)) | (1 << (219 - 192)) | (1 << (220 - 192)) | (1 << (221 - 192)) | (1 << (222 - 192)) | (1 << (223 - 192)))) !== 0) || ((((_la - 224)) & ~0x1F) === 0 && ((1 << (_la - 224)) & ((1 << (224 - 224)) | (1 << (225 - 224)) | (1 << (227 - 224)) | (1 << (228 - 224)) | (1 << (229 - 224)) | (1 << (230 - 224)) | (1 << (231 - 224)) | (1 << (232 - 224)) | (1 << (233 - 224)) | (1 << (234 - 224)) | (1 << (235 - 224)) | (1 << (237 - 224)) | (1 << (238 - 224)) | (1 << (239 - 224)) | (1 << (240 - 224)) | (1 << (241 - 224)) | (1 << (242 - 224)) | (1 << (243 - 224)) | (1 << (244 - 224)) | (1 << (245 - 224)) | (1 << (246 - 224)) | (1 << (247 - 224)) | (1 << (248 - 224)) | (1 << (249 - 224)) | (1 << (250 - 224)) | (1 << (251 - 224)) | (1 << (252 - 224)) | (1 << (253 - 224)) | (1 << (254 - 224)) | (1 << (255 - 224)))) !== 0) || ((((_la - 256)) & ~0x1F) === 0 && ((1 << (_la - 256)) & ((1 << (256 - 256)) | (1 << (257 - 256)) | (1 << (258 - 256)) | (1 << (259 - 256)) | (1 << (260 - 256)) | (1 << (261 - 256)) | (1 << (262 - 256)) | (1 << (263 - 256)) | (1 << (264 - 256)) | (1 << (265 - 256)) | (1 << (266 - 256)) | (1 << (268 - 256)) | (1 << (271 - 256)) | (1 << (272 - 256)) | (1 << (273 - 256)) | (1 << (274 - 256)) | (1 << (275 - 256)) | (1 << (276 - 256)) | (1 << (277 - 256)) | (1 << (278 - 256)) | (1 << (279 - 256)) | (1 << (280 - 256)) | (1 << (281 - 256)) | (1 << (282 - 256)) | (1 << (283 - 256)) | (1 << (284 - 256)) | (1 << (285 - 256)) | (1 << (286 - 256)) | (1 << (287 - 256)))) !== 0) || ((((_la - 288)) & ~0x1F) === 0 && ((1 << (_la - 288)) & ((1 << (288 - 288)) | (1 << (289 - 288)) | (1 << (290 - 288)) | (1 << (291 - 288)) | (1 << (292 - 288)) | (1 << (293 - 288)) | (1 << (294 - 288)))) !== 0));
			this.state = 2563;
			switch ( this.interpreter.adaptivePredict(this._input, 369, this._ctx) ) {
			case 1:
				{
				this.state = 2560;
				this.match(226);
				this.state = 2561;
				this.match(17);
				this.state = 2562;
				this.match(261);
				}
				break;
			}
			this.state = 2566;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 2565;
				this.nameList();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public grantedClass(): GrantedClassContext {
		let _localctx: GrantedClassContext = new GrantedClassContext(this._ctx, this.state);
		this.enterRule(_localctx, 300, 150);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2568;
			this.match(261);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public grantOptions(): GrantOptionsContext {
		let _localctx: GrantOptionsContext = new GrantOptionsContext(this._ctx, this.state);
		this.enterRule(_localctx, 302, 151);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2570;
			_la = this._input.LA(1);
			if (!(_la === 11 || _la === 246 || _la === 261)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 2571;
			this.remainder();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public createTable(): CreateTableContext {
		let _localctx: CreateTableContext = new CreateTableContext(this._ctx, this.state);
		this.enterRule(_localctx, 304, 152);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2573;
			this.match(234);
			this.state = 2575;
			_la = this._input.LA(1);
			if (_la === 136) {
				{
				this.state = 2574;
				this.ifExists();
				}
			}

			this.state = 2577;
			this.objectName();
			this.state = 2580;
			_la = this._input.LA(1);
			if (_la === 225) {
				{
				this.state = 2578;
				this.match(225);
				this.state = 2579;
				_localctx._ofType = this.objectName();
				}
			}

			this.state = 2593;
			_la = this._input.LA(1);
			if (_la === 267) {
				{
				this.state = 2582;
				this.match(267);
				this.state = 2583;
				this.tableElement();
				this.state = 2588;
				_la = this._input.LA(1);
				while (_la === 269) {
					{
					{
					this.state = 2584;
					this.match(269);
					this.state = 2585;
					this.tableElement();
					}
					}
					this.state = 2590;
					_la = this._input.LA(1);
				}
				this.state = 2591;
				this.match(268);
				}
			}

			this.state = 2596;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 159 || _la === 176 || ((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (204 - 196)) | (1 << (222 - 196)) | (1 << (226 - 196)))) !== 0) || ((((_la - 246)) & ~0x1F) === 0 && ((1 << (_la - 246)) & ((1 << (246 - 246)) | (1 << (261 - 246)) | (1 << (262 - 246)))) !== 0)) {
				{
				this.state = 2595;
				this.physicalClauses();
				}
			}

			this.state = 2600;
			_la = this._input.LA(1);
			if (_la === 187) {
				{
				this.state = 2598;
				this.match(187);
				this.state = 2599;
				this.query();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public physicalClauses(): PhysicalClausesContext {
		let _localctx: PhysicalClausesContext = new PhysicalClausesContext(this._ctx, this.state);
		this.enterRule(_localctx, 306, 153);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2610;
			switch (this._input.LA(1)) {
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				{
				this.state = 2602;
				this.name();
				}
				break;
			case 226:
				{
				this.state = 2603;
				this.match(226);
				}
				break;
			case 246:
				{
				this.state = 2604;
				this.match(246);
				}
				break;
			case 159:
				{
				this.state = 2605;
				this.match(159);
				}
				break;
			case 176:
				{
				this.state = 2606;
				this.match(176);
				}
				break;
			case 196:
				{
				this.state = 2607;
				this.match(196);
				}
				break;
			case 204:
				{
				this.state = 2608;
				this.match(204);
				}
				break;
			case 222:
				{
				this.state = 2609;
				this.match(222);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 2624;
			_alt = this.interpreter.adaptivePredict(this._input, 380, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					this.state = 2622;
					switch (this._input.LA(1)) {
					case 1:
					case 2:
					case 3:
					case 4:
					case 5:
					case 6:
					case 7:
					case 8:
					case 9:
					case 10:
					case 11:
					case 12:
					case 13:
					case 14:
					case 15:
					case 16:
					case 17:
					case 18:
					case 19:
					case 20:
					case 21:
					case 22:
					case 23:
					case 24:
					case 25:
					case 26:
					case 27:
					case 28:
					case 29:
					case 30:
					case 31:
					case 32:
					case 33:
					case 34:
					case 35:
					case 36:
					case 37:
					case 38:
					case 39:
					case 40:
					case 41:
					case 42:
					case 43:
					case 44:
					case 45:
					case 46:
					case 47:
					case 48:
					case 49:
					case 50:
					case 51:
					case 52:
					case 53:
					case 54:
					case 55:
					case 56:
					case 57:
					case 58:
					case 59:
					case 60:
					case 61:
					case 62:
					case 63:
					case 64:
					case 65:
					case 66:
					case 67:
					case 68:
					case 69:
					case 70:
					case 71:
					case 72:
					case 73:
					case 74:
					case 75:
					case 76:
					case 77:
					case 78:
					case 79:
					case 80:
					case 81:
					case 82:
					case 83:
					case 84:
					case 85:
					case 86:
					case 87:
					case 88:
					case 89:
					case 90:
					case 91:
					case 92:
					case 93:
					case 94:
					case 95:
					case 96:
					case 97:
					case 98:
					case 99:
					case 100:
					case 101:
					case 102:
					case 103:
					case 104:
					case 105:
					case 106:
					case 107:
					case 108:
					case 109:
					case 110:
					case 111:
					case 112:
					case 113:
					case 114:
					case 115:
					case 116:
					case 117:
					case 118:
					case 119:
					case 120:
					case 121:
					case 122:
					case 123:
					case 124:
					case 125:
					case 126:
					case 127:
					case 128:
					case 129:
					case 130:
					case 131:
					case 132:
					case 133:
					case 134:
					case 135:
					case 136:
					case 137:
					case 138:
					case 139:
					case 140:
					case 141:
					case 142:
					case 143:
					case 144:
					case 145:
					case 146:
					case 147:
					case 148:
					case 149:
					case 150:
					case 151:
					case 152:
					case 153:
					case 154:
					case 155:
					case 156:
					case 157:
					case 158:
					case 159:
					case 160:
					case 161:
					case 162:
					case 163:
					case 164:
					case 165:
					case 166:
					case 167:
					case 168:
					case 169:
					case 170:
					case 171:
					case 172:
					case 173:
					case 174:
					case 175:
					case 176:
					case 177:
					case 178:
					case 179:
					case 180:
					case 181:
					case 182:
					case 183:
					case 184:
					case 185:
					case 186:
					case 188:
					case 189:
					case 190:
					case 191:
					case 192:
					case 193:
					case 194:
					case 195:
					case 196:
					case 197:
					case 198:
					case 199:
					case 200:
					case 201:
					case 202:
					case 203:
					case 204:
					case 205:
					case 206:
					case 207:
					case 208:
					case 209:
					case 210:
					case 211:
					case 212:
					case 213:
					case 214:
					case 215:
					case 216:
					case 217:
					case 218:
					case 219:
					case 220:
					case 221:
					case 222:
					case 223:
					case 224:
					case 225:
					case 226:
					case 227:
					case 228:
					case 229:
					case 230:
					case 231:
					case 232:
					case 233:
					case 234:
					case 235:
					case 236:
					case 237:
					case 238:
					case 239:
					case 240:
					case 241:
					case 242:
					case 243:
					case 244:
					case 245:
					case 246:
					case 248:
					case 249:
					case 250:
					case 251:
					case 252:
					case 253:
					case 254:
					case 255:
					case 256:
					case 257:
					case 258:
					case 259:
					case 260:
					case 261:
					case 262:
					case 263:
					case 264:
					case 265:
					case 266:
					case 269:
					case 271:
					case 272:
					case 273:
					case 274:
					case 275:
					case 276:
					case 277:
					case 278:
					case 279:
					case 280:
					case 281:
					case 282:
					case 283:
					case 284:
					case 285:
					case 286:
					case 287:
					case 288:
					case 289:
					case 290:
					case 291:
					case 292:
					case 293:
					case 294:
						{
						this.state = 2612;
						_la = this._input.LA(1);
						if (_la <= 0 || (_la === 187 || ((((_la - 247)) & ~0x1F) === 0 && ((1 << (_la - 247)) & ((1 << (247 - 247)) | (1 << (267 - 247)) | (1 << (268 - 247)) | (1 << (270 - 247)))) !== 0))) {
						this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						}
						break;
					case 247:
					case 267:
						{
						this.state = 2613;
						this.group();
						}
						break;
					case 187:
						{
						this.state = 2614;
						this.match(187);
						this.state = 2620;
						switch (this._input.LA(1)) {
						case 1:
						case 2:
						case 3:
						case 4:
						case 5:
						case 6:
						case 7:
						case 8:
						case 9:
						case 10:
						case 11:
						case 12:
						case 13:
						case 14:
						case 15:
						case 16:
						case 17:
						case 18:
						case 19:
						case 20:
						case 21:
						case 22:
						case 23:
						case 24:
						case 25:
						case 26:
						case 27:
						case 28:
						case 29:
						case 30:
						case 31:
						case 32:
						case 33:
						case 34:
						case 35:
						case 36:
						case 37:
						case 38:
						case 39:
						case 40:
						case 41:
						case 42:
						case 43:
						case 44:
						case 45:
						case 46:
						case 47:
						case 48:
						case 49:
						case 50:
						case 51:
						case 52:
						case 53:
						case 54:
						case 55:
						case 56:
						case 57:
						case 58:
						case 59:
						case 60:
						case 61:
						case 62:
						case 63:
						case 64:
						case 65:
						case 66:
						case 67:
						case 68:
						case 69:
						case 70:
						case 71:
						case 72:
						case 73:
						case 74:
						case 75:
						case 76:
						case 77:
						case 78:
						case 79:
						case 80:
						case 81:
						case 82:
						case 83:
						case 84:
						case 85:
						case 86:
						case 87:
						case 88:
						case 89:
						case 90:
						case 91:
						case 92:
						case 93:
						case 94:
						case 95:
						case 96:
						case 97:
						case 98:
						case 99:
						case 100:
						case 101:
						case 102:
						case 103:
						case 104:
						case 105:
						case 106:
						case 107:
						case 108:
						case 109:
						case 110:
						case 111:
						case 261:
						case 262:
							{
							this.state = 2615;
							this.name();
							}
							break;
						case 267:
							{
							this.state = 2616;
							this.match(267);
							this.state = 2617;
							this.remainder();
							this.state = 2618;
							this.match(268);
							}
							break;
						default:
							throw new NoViableAltException(this);
						}
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
				}
				this.state = 2626;
				_alt = this.interpreter.adaptivePredict(this._input, 380, this._ctx);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public tableElement(): TableElementContext {
		let _localctx: TableElementContext = new TableElementContext(this._ctx, this.state);
		this.enterRule(_localctx, 308, 154);
		let _la: number;
		try {
			let _alt: number;
			this.state = 2643;
			switch (this._input.LA(1)) {
			case 117:
			case 131:
			case 161:
			case 163:
			case 192:
			case 222:
			case 224:
			case 240:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2627;
				this.constraint();
				this.state = 2631;
				_alt = this.interpreter.adaptivePredict(this._input, 381, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 2628;
						this.property();
						}
						}
					}
					this.state = 2633;
					_alt = this.interpreter.adaptivePredict(this._input, 381, this._ctx);
				}
				}
				break;
			case 1:
			case 2:
			case 3:
			case 4:
			case 5:
			case 6:
			case 7:
			case 8:
			case 9:
			case 10:
			case 11:
			case 12:
			case 13:
			case 14:
			case 15:
			case 16:
			case 17:
			case 18:
			case 19:
			case 20:
			case 21:
			case 22:
			case 23:
			case 24:
			case 25:
			case 26:
			case 27:
			case 28:
			case 29:
			case 30:
			case 31:
			case 32:
			case 33:
			case 34:
			case 35:
			case 36:
			case 37:
			case 38:
			case 39:
			case 40:
			case 41:
			case 42:
			case 43:
			case 44:
			case 45:
			case 46:
			case 47:
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
			case 58:
			case 59:
			case 60:
			case 61:
			case 62:
			case 63:
			case 64:
			case 65:
			case 66:
			case 67:
			case 68:
			case 69:
			case 70:
			case 71:
			case 72:
			case 73:
			case 74:
			case 75:
			case 76:
			case 77:
			case 78:
			case 79:
			case 80:
			case 81:
			case 82:
			case 83:
			case 84:
			case 85:
			case 86:
			case 87:
			case 88:
			case 89:
			case 90:
			case 91:
			case 92:
			case 93:
			case 94:
			case 95:
			case 96:
			case 97:
			case 98:
			case 99:
			case 100:
			case 101:
			case 102:
			case 103:
			case 104:
			case 105:
			case 106:
			case 107:
			case 108:
			case 109:
			case 110:
			case 111:
			case 261:
			case 262:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2634;
				this.column();
				}
				break;
			case 254:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2635;
				this.match(254);
				this.state = 2640;
				_alt = this.interpreter.adaptivePredict(this._input, 383, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						this.state = 2638;
						switch ( this.interpreter.adaptivePredict(this._input, 382, this._ctx) ) {
						case 1:
							{
							this.state = 2636;
							_la = this._input.LA(1);
							if (_la <= 0 || (((((_la - 267)) & ~0x1F) === 0 && ((1 << (_la - 267)) & ((1 << (267 - 267)) | (1 << (268 - 267)) | (1 << (269 - 267)) | (1 << (270 - 267)))) !== 0))) {
							this._errHandler.recoverInline(this);
							} else {
								if (this._input.LA(1) === Token.EOF) {
									this.matchedEOF = true;
								}

								this._errHandler.reportMatch(this);
								this.consume();
							}
							}
							break;

						case 2:
							{
							this.state = 2637;
							this.group();
							}
							break;
						}
						}
					}
					this.state = 2642;
					_alt = this.interpreter.adaptivePredict(this._input, 383, this._ctx);
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public column(): ColumnContext {
		let _localctx: ColumnContext = new ColumnContext(this._ctx, this.state);
		this.enterRule(_localctx, 310, 155);
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2645;
			this.name();
			this.state = 2657;
			switch ( this.interpreter.adaptivePredict(this._input, 388, this._ctx) ) {
			case 1:
				{
				this.state = 2648;
				switch (this._input.LA(1)) {
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 261:
				case 262:
					{
					this.state = 2646;
					this.typeName();
					}
					break;
				case 116:
				case 117:
				case 131:
				case 134:
				case 161:
				case 163:
				case 187:
				case 192:
				case 196:
				case 222:
				case 224:
				case 240:
					{
					this.state = 2647;
					this.columnClause();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 2654;
				_alt = this.interpreter.adaptivePredict(this._input, 387, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						this.state = 2652;
						switch ( this.interpreter.adaptivePredict(this._input, 386, this._ctx) ) {
						case 1:
							{
							this.state = 2650;
							this.columnClause();
							}
							break;

						case 2:
							{
							this.state = 2651;
							this.property();
							}
							break;
						}
						}
					}
					this.state = 2656;
					_alt = this.interpreter.adaptivePredict(this._input, 387, this._ctx);
				}
				}
				break;
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public columnClause(): ColumnClauseContext {
		let _localctx: ColumnClauseContext = new ColumnClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 312, 156);
		let _la: number;
		try {
			this.state = 2691;
			switch (this._input.LA(1)) {
			case 196:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2659;
				this.match(196);
				this.state = 2662;
				_la = this._input.LA(1);
				if (_la === 226) {
					{
					this.state = 2660;
					this.match(226);
					this.state = 2661;
					this.match(224);
					}
				}

				this.state = 2664;
				this.expression();
				}
				break;
			case 134:
			case 187:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2675;
				_la = this._input.LA(1);
				if (_la === 134) {
					{
					this.state = 2665;
					this.match(134);
					this.state = 2673;
					switch (this._input.LA(1)) {
					case 4:
						{
						this.state = 2666;
						this.match(4);
						}
						break;
					case 190:
						{
						this.state = 2667;
						this.match(190);
						this.state = 2668;
						this.match(196);
						this.state = 2671;
						_la = this._input.LA(1);
						if (_la === 226) {
							{
							this.state = 2669;
							this.match(226);
							this.state = 2670;
							this.match(224);
							}
						}

						}
						break;
					case 187:
						break;
					default:
						break;
					}
					}
				}

				this.state = 2677;
				this.match(187);
				this.state = 2686;
				switch (this._input.LA(1)) {
				case 38:
					{
					this.state = 2678;
					this.match(38);
					this.state = 2680;
					_la = this._input.LA(1);
					if (_la === 247 || _la === 267) {
						{
						this.state = 2679;
						this.group();
						}
					}

					}
					break;
				case 267:
					{
					this.state = 2682;
					this.match(267);
					this.state = 2683;
					this.expression();
					this.state = 2684;
					this.match(268);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 116:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2688;
				this.match(116);
				this.state = 2689;
				this.name();
				}
				break;
			case 117:
			case 131:
			case 161:
			case 163:
			case 192:
			case 222:
			case 224:
			case 240:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 2690;
				this.constraint();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public constraint(): ConstraintContext {
		let _localctx: ConstraintContext = new ConstraintContext(this._ctx, this.state);
		this.enterRule(_localctx, 314, 157);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2695;
			_la = this._input.LA(1);
			if (_la === 117) {
				{
				this.state = 2693;
				this.match(117);
				this.state = 2694;
				this.name();
				}
			}

			this.state = 2697;
			this.constraintRule();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public constraintRule(): ConstraintRuleContext {
		let _localctx: ConstraintRuleContext = new ConstraintRuleContext(this._ctx, this.state);
		this.enterRule(_localctx, 316, 158);
		let _la: number;
		try {
			this.state = 2735;
			switch (this._input.LA(1)) {
			case 222:
			case 224:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2700;
				_la = this._input.LA(1);
				if (_la === 222) {
					{
					this.state = 2699;
					this.match(222);
					}
				}

				this.state = 2702;
				this.match(224);
				}
				break;
			case 161:
			case 240:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2706;
				switch (this._input.LA(1)) {
				case 161:
					{
					this.state = 2703;
					this.match(161);
					this.state = 2704;
					this.match(45);
					}
					break;
				case 240:
					{
					this.state = 2705;
					this.match(240);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 2709;
				_la = this._input.LA(1);
				if (_la === 267) {
					{
					this.state = 2708;
					this.nameList();
					}
				}

				}
				break;
			case 192:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2711;
				this.match(192);
				this.state = 2712;
				this.match(267);
				this.state = 2713;
				this.expression();
				this.state = 2714;
				this.match(268);
				}
				break;
			case 131:
			case 163:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 2719;
				_la = this._input.LA(1);
				if (_la === 131) {
					{
					this.state = 2716;
					this.match(131);
					this.state = 2717;
					this.match(45);
					this.state = 2718;
					_localctx._columns = this.nameList();
					}
				}

				this.state = 2721;
				this.match(163);
				this.state = 2722;
				this.objectName();
				this.state = 2724;
				_la = this._input.LA(1);
				if (_la === 267) {
					{
					this.state = 2723;
					_localctx._referenced = this.nameList();
					}
				}

				this.state = 2733;
				_la = this._input.LA(1);
				if (_la === 226) {
					{
					this.state = 2726;
					this.match(226);
					this.state = 2727;
					this.match(197);
					this.state = 2731;
					switch (this._input.LA(1)) {
					case 11:
						{
						this.state = 2728;
						this.match(11);
						}
						break;
					case 232:
						{
						this.state = 2729;
						this.match(232);
						this.state = 2730;
						this.match(224);
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public property(): PropertyContext {
		let _localctx: PropertyContext = new PropertyContext(this._ctx, this.state);
		this.enterRule(_localctx, 318, 159);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2765;
			switch (this._input.LA(1)) {
			case 261:
				{
				this.state = 2737;
				this.match(261);
				}
				break;
			case 262:
				{
				this.state = 2738;
				this.match(262);
				}
				break;
			case 260:
				{
				this.state = 2739;
				this.match(260);
				}
				break;
			case 258:
				{
				this.state = 2740;
				this.match(258);
				}
				break;
			case 265:
				{
				this.state = 2741;
				this.match(265);
				}
				break;
			case 27:
				{
				this.state = 2742;
				this.match(27);
				}
				break;
			case 24:
				{
				this.state = 2743;
				this.match(24);
				}
				break;
			case 39:
				{
				this.state = 2744;
				this.match(39);
				}
				break;
			case 176:
				{
				this.state = 2745;
				this.match(176);
				}
				break;
			case 210:
				{
				this.state = 2746;
				this.match(210);
				}
				break;
			case 48:
				{
				this.state = 2747;
				this.match(48);
				}
				break;
			case 83:
				{
				this.state = 2748;
				this.match(83);
				}
				break;
			case 233:
				{
				this.state = 2749;
				this.match(233);
				}
				break;
			case 246:
				{
				this.state = 2750;
				this.match(246);
				}
				break;
			case 190:
				{
				this.state = 2751;
				this.match(190);
				}
				break;
			case 21:
				{
				this.state = 2752;
				this.match(21);
				}
				break;
			case 221:
				{
				this.state = 2753;
				this.match(221);
				}
				break;
			case 228:
				{
				this.state = 2754;
				this.match(228);
				}
				break;
			case 56:
				{
				this.state = 2755;
				this.match(56);
				}
				break;
			case 213:
				{
				this.state = 2756;
				this.match(213);
				}
				break;
			case 47:
				{
				this.state = 2757;
				this.match(47);
				}
				break;
			case 102:
				{
				this.state = 2758;
				this.match(102);
				}
				break;
			case 11:
				{
				this.state = 2759;
				this.match(11);
				}
				break;
			case 222:
				{
				this.state = 2760;
				this.match(222);
				this.state = 2761;
				this.match(261);
				}
				break;
			case 214:
				{
				this.state = 2762;
				this.match(214);
				}
				break;
			case 275:
				{
				this.state = 2763;
				this.match(275);
				}
				break;
			case 286:
				{
				this.state = 2764;
				this.match(286);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 2768;
			_la = this._input.LA(1);
			if (_la === 247 || _la === 267) {
				{
				this.state = 2767;
				this.group();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public tableAction(): TableActionContext {
		let _localctx: TableActionContext = new TableActionContext(this._ctx, this.state);
		this.enterRule(_localctx, 320, 160);
		let _la: number;
		try {
			let _alt: number;
			this.state = 2843;
			switch ( this.interpreter.adaptivePredict(this._input, 419, this._ctx) ) {
			case 1:
				_localctx = new DefineActionContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2770;
				_la = this._input.LA(1);
				if (!(_la === 2 || _la === 52)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 2785;
				switch (this._input.LA(1)) {
				case 267:
					{
					this.state = 2771;
					this.match(267);
					this.state = 2772;
					this.tableElement();
					this.state = 2777;
					_la = this._input.LA(1);
					while (_la === 269) {
						{
						{
						this.state = 2773;
						this.match(269);
						this.state = 2774;
						this.tableElement();
						}
						}
						this.state = 2779;
						_la = this._input.LA(1);
					}
					this.state = 2780;
					this.match(268);
					this.state = 2782;
					_la = this._input.LA(1);
					if (_la === 53 || _la === 103 || _la === 261) {
						{
						this.state = 2781;
						this.columnStorage();
						}
					}

					}
					break;
				case 1:
				case 2:
				case 3:
				case 4:
				case 5:
				case 6:
				case 7:
				case 8:
				case 9:
				case 10:
				case 11:
				case 12:
				case 13:
				case 14:
				case 15:
				case 16:
				case 17:
				case 18:
				case 19:
				case 20:
				case 21:
				case 22:
				case 23:
				case 24:
				case 25:
				case 26:
				case 27:
				case 28:
				case 29:
				case 30:
				case 31:
				case 32:
				case 33:
				case 34:
				case 35:
				case 36:
				case 37:
				case 38:
				case 39:
				case 40:
				case 41:
				case 42:
				case 43:
				case 44:
				case 45:
				case 46:
				case 47:
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 58:
				case 59:
				case 60:
				case 61:
				case 62:
				case 63:
				case 64:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 91:
				case 92:
				case 93:
				case 94:
				case 95:
				case 96:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 117:
				case 131:
				case 161:
				case 163:
				case 192:
				case 222:
				case 224:
				case 240:
				case 254:
				case 261:
				case 262:
					{
					this.state = 2784;
					this.tableElement();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 2:
				_localctx = new ConstraintStateActionContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2787;
				this.match(52);
				this.state = 2788;
				this.constraintKey();
				this.state = 2792;
				_alt = this.interpreter.adaptivePredict(this._input, 410, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 2789;
						this.property();
						}
						}
					}
					this.state = 2794;
					_alt = this.interpreter.adaptivePredict(this._input, 410, this._ctx);
				}
				}
				break;

			case 3:
				_localctx = new DropActionContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2795;
				this.match(200);
				this.state = 2800;
				switch (this._input.LA(1)) {
				case 14:
					{
					this.state = 2796;
					this.match(14);
					this.state = 2797;
					this.name();
					}
					break;
				case 267:
					{
					this.state = 2798;
					this.nameList();
					}
					break;
				case 117:
				case 161:
				case 240:
					{
					this.state = 2799;
					this.constraintKey();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 2805;
				_alt = this.interpreter.adaptivePredict(this._input, 412, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 2802;
						this.actionOption();
						}
						}
					}
					this.state = 2807;
					_alt = this.interpreter.adaptivePredict(this._input, 412, this._ctx);
				}
				}
				break;

			case 4:
				_localctx = new UnusedActionContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 2808;
				this.match(232);
				this.state = 2809;
				this.match(261);
				this.state = 2813;
				switch (this._input.LA(1)) {
				case 14:
					{
					this.state = 2810;
					this.match(14);
					this.state = 2811;
					this.name();
					}
					break;
				case 267:
					{
					this.state = 2812;
					this.nameList();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 2818;
				_alt = this.interpreter.adaptivePredict(this._input, 414, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 2815;
						this.actionOption();
						}
						}
					}
					this.state = 2820;
					_alt = this.interpreter.adaptivePredict(this._input, 414, this._ctx);
				}
				}
				break;

			case 5:
				_localctx = new RenameActionContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 2821;
				this.match(82);
				this.state = 2824;
				_la = this._input.LA(1);
				if (_la === 14 || _la === 117) {
					{
					this.state = 2822;
					_la = this._input.LA(1);
					if (!(_la === 14 || _la === 117)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 2823;
					this.name();
					}
				}

				this.state = 2826;
				this.match(236);
				this.state = 2827;
				this.name();
				}
				break;

			case 6:
				_localctx = new SwitchActionContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 2828;
				_la = this._input.LA(1);
				if (!(_la === 24 || _la === 27)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 2830;
				_la = this._input.LA(1);
				if (_la === 261) {
					{
					this.state = 2829;
					this.match(261);
					}
				}

				this.state = 2841;
				switch (this._input.LA(1)) {
				case 117:
				case 161:
				case 240:
					{
					this.state = 2832;
					this.constraintKey();
					this.state = 2836;
					_alt = this.interpreter.adaptivePredict(this._input, 417, this._ctx);
					while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
						if (_alt === 1) {
							{
							{
							this.state = 2833;
							this.property();
							}
							}
						}
						this.state = 2838;
						_alt = this.interpreter.adaptivePredict(this._input, 417, this._ctx);
					}
					}
					break;
				case 183:
					{
					this.state = 2839;
					this.match(183);
					this.state = 2840;
					this.match(261);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public columnStorage(): ColumnStorageContext {
		let _localctx: ColumnStorageContext = new ColumnStorageContext(this._ctx, this.state);
		this.enterRule(_localctx, 322, 161);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2845;
			_la = this._input.LA(1);
			if (!(_la === 53 || _la === 103 || _la === 261)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 2857;
			_la = this._input.LA(1);
			while (_la === 53 || _la === 102 || _la === 103 || _la === 165 || _la === 187 || ((((_la - 234)) & ~0x1F) === 0 && ((1 << (_la - 234)) & ((1 << (234 - 234)) | (1 << (247 - 234)) | (1 << (261 - 234)) | (1 << (262 - 234)))) !== 0) || _la === 267) {
				{
				this.state = 2855;
				switch (this._input.LA(1)) {
				case 261:
					{
					this.state = 2846;
					this.match(261);
					}
					break;
				case 53:
					{
					this.state = 2847;
					this.match(53);
					}
					break;
				case 103:
					{
					this.state = 2848;
					this.match(103);
					}
					break;
				case 234:
					{
					this.state = 2849;
					this.match(234);
					}
					break;
				case 262:
					{
					this.state = 2850;
					this.match(262);
					}
					break;
				case 165:
					{
					this.state = 2851;
					this.match(165);
					}
					break;
				case 187:
					{
					this.state = 2852;
					this.match(187);
					}
					break;
				case 102:
					{
					this.state = 2853;
					this.match(102);
					}
					break;
				case 247:
				case 267:
					{
					this.state = 2854;
					this.group();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 2859;
				_la = this._input.LA(1);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public constraintKey(): ConstraintKeyContext {
		let _localctx: ConstraintKeyContext = new ConstraintKeyContext(this._ctx, this.state);
		this.enterRule(_localctx, 324, 162);
		try {
			this.state = 2866;
			switch (this._input.LA(1)) {
			case 117:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2860;
				this.match(117);
				this.state = 2861;
				this.name();
				}
				break;
			case 161:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2862;
				this.match(161);
				this.state = 2863;
				this.match(45);
				}
				break;
			case 240:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2864;
				this.match(240);
				this.state = 2865;
				this.nameList();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public actionOption(): ActionOptionContext {
		let _localctx: ActionOptionContext = new ActionOptionContext(this._ctx, this.state);
		this.enterRule(_localctx, 326, 163);
		let _la: number;
		try {
			this.state = 2876;
			switch (this._input.LA(1)) {
			case 11:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2868;
				this.match(11);
				}
				break;
			case 117:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2869;
				this.match(117);
				}
				break;
			case 261:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2870;
				this.match(261);
				}
				break;
			case 260:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 2871;
				this.match(260);
				}
				break;
			case 200:
			case 210:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 2873;
				_la = this._input.LA(1);
				if (_la === 200) {
					{
					this.state = 2872;
					this.match(200);
					}
				}

				this.state = 2875;
				this.match(210);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public partitionAction(): PartitionActionContext {
		let _localctx: PartitionActionContext = new PartitionActionContext(this._ctx, this.state);
		this.enterRule(_localctx, 328, 164);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2882;
			switch ( this.interpreter.adaptivePredict(this._input, 425, this._ctx) ) {
			case 1:
				{
				this.state = 2878;
				this.match(2);
				this.state = 2879;
				this.partition();
				}
				break;

			case 2:
				{
				this.state = 2880;
				_la = this._input.LA(1);
				if (!(_la === 2 || _la === 52 || _la === 82 || _la === 99 || _la === 200)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 2881;
				_la = this._input.LA(1);
				if (!(_la === 159 || _la === 172)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				break;
			}
			this.state = 2884;
			this.remainder();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public otherAction(): OtherActionContext {
		let _localctx: OtherActionContext = new OtherActionContext(this._ctx, this.state);
		this.enterRule(_localctx, 330, 165);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2894;
			switch (this._input.LA(1)) {
			case 261:
				{
				this.state = 2886;
				this.match(261);
				}
				break;
			case 77:
				{
				this.state = 2887;
				this.match(77);
				}
				break;
			case 85:
				{
				this.state = 2888;
				this.match(85);
				}
				break;
			case 56:
				{
				this.state = 2889;
				this.match(56);
				}
				break;
			case 51:
				{
				this.state = 2890;
				this.match(51);
				}
				break;
			case 232:
				{
				this.state = 2891;
				this.match(232);
				}
				break;
			case 24:
			case 27:
				{
				this.state = 2892;
				_la = this._input.LA(1);
				if (!(_la === 24 || _la === 27)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 2893;
				_la = this._input.LA(1);
				if (!(_la === 85 || _la === 234)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 2896;
			this.remainder();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public createIndex(): CreateIndexContext {
		let _localctx: CreateIndexContext = new CreateIndexContext(this._ctx, this.state);
		this.enterRule(_localctx, 332, 166);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2898;
			this.match(210);
			this.state = 2900;
			_la = this._input.LA(1);
			if (_la === 136) {
				{
				this.state = 2899;
				this.ifExists();
				}
			}

			this.state = 2902;
			this.objectName();
			this.state = 2903;
			this.match(226);
			this.state = 2904;
			this.objectName();
			this.state = 2906;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 261 || _la === 262) {
				{
				this.state = 2905;
				this.name();
				}
			}

			this.state = 2908;
			this.match(267);
			this.state = 2909;
			this.orderItem();
			this.state = 2914;
			_la = this._input.LA(1);
			while (_la === 269) {
				{
				{
				this.state = 2910;
				this.match(269);
				this.state = 2911;
				this.orderItem();
				}
				}
				this.state = 2916;
				_la = this._input.LA(1);
			}
			this.state = 2917;
			this.match(268);
			this.state = 2919;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || ((((_la - 200)) & ~0x1F) === 0 && ((1 << (_la - 200)) & ((1 << (200 - 200)) | (1 << (221 - 200)) | (1 << (228 - 200)))) !== 0) || ((((_la - 233)) & ~0x1F) === 0 && ((1 << (_la - 233)) & ((1 << (233 - 233)) | (1 << (261 - 233)) | (1 << (262 - 233)))) !== 0)) {
				{
				this.state = 2918;
				this.trailingClauses();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public createView(): CreateViewContext {
		let _localctx: CreateViewContext = new CreateViewContext(this._ctx, this.state);
		this.enterRule(_localctx, 334, 167);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2921;
			this.match(243);
			this.state = 2923;
			_la = this._input.LA(1);
			if (_la === 136) {
				{
				this.state = 2922;
				this.ifExists();
				}
			}

			this.state = 2925;
			this.objectName();
			this.state = 2928;
			_la = this._input.LA(1);
			if (_la === 225) {
				{
				this.state = 2926;
				this.match(225);
				this.state = 2927;
				_localctx._ofType = this.objectName();
				}
			}

			this.state = 2931;
			_la = this._input.LA(1);
			if (_la === 247 || _la === 267) {
				{
				this.state = 2930;
				this.group();
				}
			}

			this.state = 2934;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || _la === 159 || _la === 176 || ((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (204 - 196)) | (1 << (222 - 196)) | (1 << (226 - 196)))) !== 0) || ((((_la - 246)) & ~0x1F) === 0 && ((1 << (_la - 246)) & ((1 << (246 - 246)) | (1 << (261 - 246)) | (1 << (262 - 246)))) !== 0)) {
				{
				this.state = 2933;
				this.physicalClauses();
				}
			}

			this.state = 2936;
			this.match(187);
			this.state = 2937;
			this.query();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public createSynonym(): CreateSynonymContext {
		let _localctx: CreateSynonymContext = new CreateSynonymContext(this._ctx, this.state);
		this.enterRule(_localctx, 336, 168);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2939;
			this.match(96);
			this.state = 2941;
			_la = this._input.LA(1);
			if (_la === 136) {
				{
				this.state = 2940;
				this.ifExists();
				}
			}

			this.state = 2943;
			this.objectName();
			this.state = 2944;
			this.match(204);
			this.state = 2945;
			this.objectName();
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public sequence(): SequenceContext {
		let _localctx: SequenceContext = new SequenceContext(this._ctx, this.state);
		this.enterRule(_localctx, 338, 169);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2947;
			this.match(90);
			this.state = 2949;
			_la = this._input.LA(1);
			if (_la === 136) {
				{
				this.state = 2948;
				this.ifExists();
				}
			}

			this.state = 2951;
			this.objectName();
			this.state = 2953;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)))) !== 0) || ((((_la - 200)) & ~0x1F) === 0 && ((1 << (_la - 200)) & ((1 << (200 - 200)) | (1 << (221 - 200)) | (1 << (228 - 200)))) !== 0) || ((((_la - 233)) & ~0x1F) === 0 && ((1 << (_la - 233)) & ((1 << (233 - 233)) | (1 << (261 - 233)) | (1 << (262 - 233)))) !== 0)) {
				{
				this.state = 2952;
				this.trailingClauses();
				}
			}

			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}

	private static readonly _serializedATNSegments: number = 6;
	private static readonly _serializedATNSegment0: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03\u0128\u0B8E\x04" +
		"\x02\t\x02\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06\x04" +
		"\x07\t\x07\x04\b\t\b\x04\t\t\t\x04\n\t\n\x04\v\t\v\x04\f\t\f\x04\r\t\r" +
		"\x04\x0E\t\x0E\x04\x0F\t\x0F\x04\x10\t\x10\x04\x11\t\x11\x04\x12\t\x12" +
		"\x04\x13\t\x13\x04\x14\t\x14\x04\x15\t\x15\x04\x16\t\x16\x04\x17\t\x17" +
		"\x04\x18\t\x18\x04\x19\t\x19\x04\x1A\t\x1A\x04\x1B\t\x1B\x04\x1C\t\x1C" +
		"\x04\x1D\t\x1D\x04\x1E\t\x1E\x04\x1F\t\x1F\x04 \t \x04!\t!\x04\"\t\"\x04" +
		"#\t#\x04$\t$\x04%\t%\x04&\t&\x04\'\t\'\x04(\t(\x04)\t)\x04*\t*\x04+\t" +
		"+\x04,\t,\x04-\t-\x04.\t.\x04/\t/\x040\t0\x041\t1\x042\t2\x043\t3\x04" +
		"4\t4\x045\t5\x046\t6\x047\t7\x048\t8\x049\t9\x04:\t:\x04;\t;\x04<\t<\x04" +
		"=\t=\x04>\t>\x04?\t?\x04@\t@\x04A\tA\x04B\tB\x04C\tC\x04D\tD\x04E\tE\x04" +
		"F\tF\x04G\tG\x04H\tH\x04I\tI\x04J\tJ\x04K\tK\x04L\tL\x04M\tM\x04N\tN\x04" +
		"O\tO\x04P\tP\x04Q\tQ\x04R\tR\x04S\tS\x04T\tT\x04U\tU\x04V\tV\x04W\tW\x04" +
		"X\tX\x04Y\tY\x04Z\tZ\x04[\t[\x04\\\t\\\x04]\t]\x04^\t^\x04_\t_\x04`\t" +
		"`\x04a\ta\x04b\tb\x04c\tc\x04d\td\x04e\te\x04f\tf\x04g\tg\x04h\th\x04" +
		"i\ti\x04j\tj\x04k\tk\x04l\tl\x04m\tm\x04n\tn\x04o\to\x04p\tp\x04q\tq\x04" +
		"r\tr\x04s\ts\x04t\tt\x04u\tu\x04v\tv\x04w\tw\x04x\tx\x04y\ty\x04z\tz\x04" +
		"{\t{\x04|\t|\x04}\t}\x04~\t~\x04\x7F\t\x7F\x04\x80\t\x80\x04\x81\t\x81" +
		"\x04\x82\t\x82\x04\x83\t\x83\x04\x84\t\x84\x04\x85\t\x85\x04\x86\t\x86" +
		"\x04\x87\t\x87\x04\x88\t\x88\x04\x89\t\x89\x04\x8A\t\x8A\x04\x8B\t\x8B" +
		"\x04\x8C\t\x8C\x04\x8D\t\x8D\x04\x8E\t\x8E\x04\x8F\t\x8F\x04\x90\t\x90" +
		"\x04\x91\t\x91\x04\x92\t\x92\x04\x93\t\x93\x04\x94\t\x94\x04\x95\t\x95" +
		"\x04\x96\t\x96\x04\x97\t\x97\x04\x98\t\x98\x04\x99\t\x99\x04\x9A\t\x9A" +
		"\x04\x9B\t\x9B\x04\x9C\t\x9C\x04\x9D\t\x9D\x04\x9E\t\x9E\x04\x9F\t\x9F" +
		"\x04\xA0\t\xA0\x04\xA1\t\xA1\x04\xA2\t\xA2\x04\xA3\t\xA3\x04\xA4\t\xA4" +
		"\x04\xA5\t\xA5\x04\xA6\t\xA6\x04\xA7\t\xA7\x04\xA8\t\xA8\x04\xA9\t\xA9" +
		"\x04\xAA\t\xAA\x04\xAB\t\xAB\x03\x02\x03\x02\x03\x02\x03\x02\x03\x02\x03" +
		"\x02\x03\x02\x05\x02\u015E\n\x02\x05\x02\u0160\n\x02\x03\x02\x05\x02\u0163" +
		"\n\x02\x03\x02\x03\x02\x03\x03\x07\x03\u0168\n\x03\f\x03\x0E\x03\u016B" +
		"\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x05\x03\u0172\n\x03\x03" +
		"\x03\x03\x03\x03\x04\x03\x04\x03\x04\x05\x04\u0179\n\x04\x07\x04\u017B" +
		"\n\x04\f\x04\x0E\x04\u017E\v\x04\x03\x04\x03\x04\x03\x05\x03\x05\x03\x06" +
		"\x03\x06\x03\x06\x07\x06\u0187\n\x06\f\x06\x0E\x06\u018A\v\x06\x03\x07" +
		"\x03\x07\x05\x07\u018E\n\x07\x03\b\x03\b\x03\b\x03\t\x03\t\x03\t\x03\t" +
		"\x07\t\u0197\n\t\f\t\x0E\t\u019A\v\t\x03\t\x03\t\x03\n\x05\n\u019F\n\n" +
		"\x03\n\x03\n\x03\n\x03\n\x07\n\u01A5\n\n\f\n\x0E\n\u01A8\v\n\x05\n\u01AA" +
		"\n\n\x03\v\x03\v\x03\v\x03\v\x07\v\u01B0\n\v\f\v\x0E\v\u01B3\v\v\x03\v" +
		"\x03\v\x03\v\x03\v\x03\v\x03\v\x03\v\x03\v\x03\v\x03\v\x03\v\x05\v\u01C0" +
		"\n\v\x03\v\x03\v\x03\v\x05\v\u01C5\n\v\x03\f\x03\f\x05\f\u01C9\n\f\x03" +
		"\r\x03\r\x03\r\x03\r\x03\r\x05\r\u01D0\n\r\x03\x0E\x03\x0E\x03\x0E\x03" +
		"\x0E\x07\x0E\u01D6\n\x0E\f\x0E\x0E\x0E\u01D9\v\x0E\x03\x0E\x03\x0E\x03" +
		"\x0F\x03\x0F\x05\x0F\u01DF\n\x0F\x03\x0F\x03\x0F\x03\x0F\x05\x0F\u01E4" +
		"\n\x0F\x03\x0F\x03\x0F\x03\x0F\x03\x0F\x03\x10\x03\x10\x07\x10\u01EC\n" +
		"\x10\f\x10\x0E\x10\u01EF\v\x10\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11" +
		"\x05\x11\u01F6\n\x11\x03\x11\x03\x11\x03\x12\x03\x12\x03\x12\x03\x12\x03" +
		"\x12\x07\x12\u01FF\n\x12\f\x12\x0E\x12\u0202\v\x12\x03\x13\x03\x13\x03" +
		"\x13\x07\x13\u0207\n\x13\f\x13\x0E\x13\u020A\v\x13\x03\x14\x03\x14\x03" +
		"\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03" +
		"\x14\x03\x14\x05\x14\u0219\n\x14\x03\x14\x05\x14\u021C\n\x14\x03\x14\x03" +
		"\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x05\x14\u0226\n\x14" +
		"\x05\x14\u0228\n\x14\x03\x14\x03\x14\x03\x14\x05\x14\u022D\n\x14\x03\x14" +
		"\x03\x14\x03\x14\x05\x14\u0232\n\x14\x03\x15\x03\x15\x05\x15\u0236\n\x15" +
		"\x03\x15\x03\x15\x03\x15\x03\x15\x03\x15\x03\x15\x05\x15\u023E\n\x15\x03" +
		"\x15\x03\x15\x03\x15\x03\x15\x03\x15\x03\x15\x05\x15\u0246\n\x15\x03\x15" +
		"\x03\x15\x05\x15\u024A\n\x15\x03\x15\x03\x15\x05\x15\u024E\n\x15\x03\x15" +
		"\x03\x15\x03\x15\x05\x15\u0253\n\x15\x03\x15\x07\x15\u0256\n\x15\f\x15" +
		"\x0E\x15\u0259\v\x15\x03\x15\x03\x15\x05\x15\u025D\n\x15\x03\x15\x03\x15" +
		"\x05\x15\u0261\n\x15\x03\x16\x07\x16\u0264\n\x16\f\x16\x0E\x16\u0267\v" +
		"\x16\x03\x16\x03\x16\x03\x16\x03\x16\x03\x16\x03\x16\x03\x16\x03\x16\x05" +
		"\x16\u0271\n\x16\x03\x17\x03\x17\x05\x17\u0275\n\x17\x03\x17\x03\x17\x03" +
		"\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03" +
		"\x17\x03\x17\x03\x17\x05\x17\u0285\n\x17\x03\x17\x03\x17\x03\x17\x05\x17" +
		"\u028A\n\x17\x05\x17\u028C\n\x17\x05\x17\u028E\n\x17\x03\x18\x03\x18\x03" +
		"\x18\x03\x18\x05\x18\u0294\n\x18\x03\x18\x03\x18\x03\x19\x03\x19\x03\x19" +
		"\x03\x19\x05\x19\u029C\n\x19\x05\x19\u029E\n\x19\x03\x19\x07\x19\u02A1" +
		"\n\x19\f\x19\x0E\x19\u02A4\v\x19\x03\x1A\x03\x1A\x03\x1A\x05\x1A\u02A9" +
		"\n\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A" +
		"\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A" +
		"\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A\x03\x1A" +
		"\x05\x1A\u02C5\n\x1A\x05\x1A\u02C7\n\x1A\x03\x1B\x03\x1B\x03\x1B\x03\x1B" +
		"\x07\x1B\u02CD\n\x1B\f\x1B\x0E\x1B\u02D0\v\x1B\x05\x1B\u02D2\n\x1B\x03" +
		"\x1B\x03\x1B\x03\x1C\x03\x1C\x05\x1C\u02D8\n\x1C\x03\x1C\x07\x1C\u02DB" +
		"\n\x1C\f\x1C\x0E\x1C\u02DE\v\x1C\x03\x1C\x03\x1C\x07\x1C\u02E2\n\x1C\f" +
		"\x1C\x0E\x1C\u02E5\v\x1C\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x05\x1D\u02EF\n\x1D\x05\x1D\u02F1\n\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x05\x1D\u02F8\n\x1D\x03\x1D\x03\x1D\x03\x1D\x07" +
		"\x1D\u02FD\n\x1D\f\x1D\x0E\x1D\u0300\v\x1D\x05\x1D\u0302\n\x1D\x03\x1E" +
		"\x03\x1E\x03\x1E\x03\x1E\x05\x1E\u0308\n\x1E\x05\x1E\u030A\n\x1E\x03\x1E" +
		"\x03\x1E\x03\x1E\x03\x1E\x03\x1E\x07\x1E\u0311\n\x1E\f\x1E\x0E\x1E\u0314" +
		"\v\x1E\x05\x1E\u0316\n\x1E\x03\x1F\x03\x1F\x05\x1F\u031A\n\x1F\x03\x1F" +
		"\x03\x1F\x03\x1F\x05\x1F\u031F\n\x1F\x03 \x03 \x03 \x03 \x03!\x03!\x03" +
		"!\x03\"\x03\"\x03\"\x03\"\x03#\x03#\x05#\u032E\n#\x03#\x03#\x03#\x03#" +
		"\x03#\x06#\u0335\n#\r#\x0E#\u0336\x03#\x03#\x05#\u033B\n#\x03#\x03#\x03" +
		"$\x03$\x03$\x03$\x03$\x03$\x03$\x03$\x03$\x03$\x03$\x05$\u034A\n$\x03" +
		"$\x03$\x05$\u034E\n$\x03$\x03$\x07$\u0352\n$\f$\x0E$\u0355\v$\x03%\x03" +
		"%\x05%\u0359\n%\x03%\x03%\x03%\x05%\u035E\n%\x03%\x05%\u0361\n%\x03%\x05" +
		"%\u0364\n%\x03%\x03%\x03&\x03&\x03&\x03&\x03&\x05&\u036D\n&\x03&\x03&" +
		"\x03\'\x03\'\x03\'\x03\'\x03\'\x05\'\u0376\n\'\x03(\x03(\x05(\u037A\n" +
		"(\x03(\x03(\x03(\x03(\x07(\u0380\n(\f(\x0E(\u0383\v(\x03)\x03)\x05)\u0387" +
		"\n)\x03)\x03)\x05)\u038B\n)\x03*\x05*\u038E\n*\x03*\x03*\x03*\x03*\x07" +
		"*\u0394\n*\f*\x0E*\u0397\v*\x03*\x03*\x03*\x03*\x03*\x07*\u039E\n*\f*" +
		"\x0E*\u03A1\v*\x03+\x03+\x03+\x03+\x07+\u03A7\n+\f+\x0E+\u03AA\v+\x03" +
		"+\x03+\x03+\x07+\u03AF\n+\f+\x0E+\u03B2\v+\x05+\u03B4\n+\x03,\x03,\x05" +
		",\u03B8\n,\x03,\x03,\x03,\x03,\x03,\x03,\x05,\u03C0\n,\x03,\x05,\u03C3" +
		"\n,\x03,\x05,\u03C6\n,\x03-\x03-\x03-\x03-\x03-\x03-\x03-\x07-\u03CF\n" +
		"-\f-\x0E-\u03D2\v-\x03-\x03-\x03-\x03.\x03.\x03.\x03.\x07.\u03DB\n.\f" +
		".\x0E.\u03DE\v.\x03.\x03.\x03.\x03.\x03.\x03.\x03.\x03/\x03/\x05/\u03E9" +
		"\n/\x030\x030\x050\u03ED\n0\x031\x031\x051\u03F1\n1\x031\x031\x031\x07" +
		"1\u03F6\n1\f1\x0E1\u03F9\v1\x031\x051\u03FC\n1\x031\x031\x031\x031\x07" +
		"1\u0402\n1\f1\x0E1\u0405\v1\x051\u0407\n1\x031\x051\u040A\n1\x031\x03" +
		"1\x031\x031\x071\u0410\n1\f1\x0E1\u0413\v1\x031\x031\x031\x031\x071\u0419" +
		"\n1\f1\x0E1\u041C\v1\x051\u041E\n1\x031\x051\u0421\n1\x032\x032\x052\u0425" +
		"\n2\x032\x052\u0428\n2\x033\x033\x053\u042C\n3\x033\x033\x033\x033\x07" +
		"3\u0432\n3\f3\x0E3\u0435\v3\x034\x034\x034\x035\x035\x035\x035\x036\x03" +
		"6\x036\x056\u0441\n6\x036\x036\x037\x037\x037\x037\x038\x038\x038\x03" +
		"9\x039\x039\x039\x03:\x03:\x03:\x03:\x03:\x03:\x03:\x03:\x03:\x03:\x07" +
		":\u045A\n:\f:\x0E:\u045D\v:\x03;\x03;\x03;\x03;\x03<\x03<\x03<\x03<\x05" +
		"<\u0467\n<\x05<\u0469\n<\x03<\x03<\x03<\x03<\x05<\u046F\n<\x03=\x03=\x03" +
		"=\x03=\x03=\x03=\x07=\u0477\n=\f=\x0E=\u047A\v=\x05=\u047C\n=\x03=\x03" +
		"=\x03=\x03=\x03=\x05=\u0483\n=\x03>\x03>\x03>\x03>\x03>\x05>\u048A\n>" +
		"\x03>\x03>\x05>\u048E\n>\x03?\x03?\x03?\x03@\x03@\x07@\u0495\n@\f@\x0E" +
		"@\u0498\v@\x03A\x03A\x03A\x03A\x03A\x03A\x03A\x03A\x05A\u04A2\nA\x03A" +
		"\x03A\x03A\x05A\u04A7\nA\x03A\x05A\u04AA\nA\x03A\x03A\x03A\x07A\u04AF" +
		"\nA\fA\x0EA\u04B2\vA\x03A\x05A\u04B5\nA\x03A\x03A\x03A\x03A\x05A\u04BB" +
		"\nA\x05A\u04BD\nA\x03B\x03B\x03B\x05B\u04C2\nB\x05B\u04C4\nB\x03C\x03" +
		"C\x03C\x03C\x03D\x03D\x05D\u04CC\nD\x03D\x07D\u04CF\nD\fD\x0ED\u04D2\v" +
		"D\x03E\x05E\u04D5\nE\x03E\x03E\x05E\u04D9\nE\x03F\x03F\x03F\x05F\u04DE" +
		"\nF\x03F\x07F\u04E1\nF\fF\x0EF\u04E4\vF\x03F\x05F\u04E7\nF\x03F\x03F\x03" +
		"F\x03F\x03F\x03F\x05F\u04EF\nF\x03F\x03F\x05F\u04F3\nF\x03G\x03G\x03G" +
		"\x03G\x03G\x03G\x05G\u04FB\nG\x03G\x05G\u04FE\nG\x03H\x03H\x05H\u0502" +
		"\nH\x03H\x03H\x03H\x05H\u0507\nH\x03H\x03H\x03H\x05H\u050C\nH\x03H\x03" +
		"H\x03H\x03H\x05H\u0512\nH\x03H\x03H\x03H\x03H\x07H\u0518\nH\fH\x0EH\u051B" +
		"\vH\x03H\x03H\x03H\x03H\x05H\u0521\nH\x03H\x03H\x03H\x03H\x07H\u0527\n" +
		"H\fH\x0EH\u052A\vH\x05H\u052C\nH\x03I\x03I\x03I\x03I\x03I\x07I\u0533\n" +
		"I\fI\x0EI\u0536\vI\x03I\x05I\u0539\nI\x03I\x03I\x05I\u053D\nI\x03J\x03" +
		"J\x03J\x03J\x03J\x07J\u0544\nJ\fJ\x0EJ\u0547\vJ\x03J\x03J\x03J\x03J\x03" +
		"J\x07J\u054E\nJ\fJ\x0EJ\u0551\vJ\x05J\u0553\nJ\x03K\x03K\x05K\u0557\n" +
		"K\x03K\x03K\x03K\x03K\x03K\x03K\x03K\x03K\x05K\u0561\nK\x03K\x07K\u0564" +
		"\nK\fK\x0EK\u0567\vK\x05K\u0569\nK\x05K\u056B\nK\x03L\x03L\x03L\x03L\x03" +
		"L\x03L\x03L\x03L\x03L\x03L\x03L\x03L\x03L\x03L\x03L\x03L\x03L\x03L\x05" +
		"L\u057F\nL\x03M\x03M\x03M\x03M\x05M\u0585\nM\x03M\x05M\u0588\nM\x03N\x03" +
		"N\x05N\u058C\nN\x03N\x03N\x03N\x03N\x07N\u0592\nN\fN\x0EN\u0595\vN\x03" +
		"N\x03N\x03N\x03N\x03N\x03N\x03N\x07N\u059E\nN\fN\x0EN\u05A1\vN\x03N\x03" +
		"N\x03N\x03O\x03O\x03O\x05O\u05A9\nO\x03O\x03O\x03O\x03O\x03O\x03O\x03" +
		"O\x03O\x03O\x07O\u05B4\nO\fO\x0EO\u05B7\vO\x03O\x03O\x03O\x03P\x03P\x03" +
		"P\x05P\u05BF\nP\x03Q\x03Q\x05Q\u05C3\nQ\x03R\x03R\x03R\x03R\x03R\x03R" +
		"\x05R\u05CB\nR\x03S\x03S\x03S\x05S\u05D0\nS\x03S\x05S\u05D3\nS\x03S\x03" +
		"S\x05S\u05D7\nS\x03S\x05S\u05DA\nS\x03S\x05S\u05DD\nS\x03T\x03T\x03T\x03" +
		"T\x05T\u05E3\nT\x03T\x03T\x05T\u05E7\nT\x03T\x05T\u05EA\nT\x03T\x05T\u05ED" +
		"\nT\x03U\x03U\x03U\x06U\u05F2\nU\rU\x0EU\u05F3\x03U\x06U\u05F7\nU\rU\x0E" +
		"U\u05F8\x03U\x03U\x06U\u05FD\nU\rU\x0EU\u05FE\x05U\u0601\nU\x05U\u0603" +
		"\nU\x03U\x03U\x03V\x03V\x03V\x03V\x06V\u060B\nV\rV\x0EV\u060C\x03W\x03" +
		"W\x03W\x05W\u0612\nW\x03W\x05W\u0615\nW\x03W\x03W\x05W\u0619\nW\x03W\x05" +
		"W\u061C\nW\x03X\x03X\x03X\x03X\x03X\x03X\x03X\x05X\u0625\nX\x05X\u0627" +
		"\nX\x03Y\x03Y\x03Y\x03Y\x03Y\x03Y\x03Y\x07Y\u0630\nY\fY\x0EY\u0633\vY" +
		"\x05Y\u0635\nY\x03Y\x05Y\u0638\nY\x03Y\x05Y\u063B\nY\x03Y\x05Y\u063E\n" +
		"Y\x03Z\x03Z\x03Z\x03Z\x07Z\u0644\nZ\fZ\x0EZ\u0647\vZ\x03[\x03[\x05[\u064B" +
		"\n[\x03[\x03[\x03[\x03\\\x03\\\x05\\\u0652\n\\\x03\\\x03\\\x05\\\u0656" +
		"\n\\\x03\\\x05\\\u0659\n\\\x03\\\x05\\\u065C\n\\\x03]\x03]\x03]\x03]\x03" +
		"]\x05]\u0663\n]\x03^\x03^\x03^\x03^\x03_\x03_\x03_\x03_\x05_\u066D\n_" +
		"\x03_\x03_\x03_\x03_\x05_\u0673\n_\x03_\x03_\x03_\x05_\u0678\n_\x03`\x03" +
		"`\x03`\x03`\x03`\x03`\x03`\x03`\x06`\u0682\n`\r`\x0E`\u0683\x03`\x05`" +
		"\u0687\n`\x03a\x03a\x03a\x03a\x03a\x03a\x05a\u068F\na\x03a\x03a\x05a\u0693" +
		"\na\x03a\x03a\x03a\x03a\x03a\x03a\x05a\u069B\na\x03a\x03a\x03a\x05a\u06A0" +
		"\na\x05a\u06A2\na\x03b\x03b\x03b\x03b\x03b\x03b\x03b\x03b\x07b\u06AC\n" +
		"b\fb\x0Eb\u06AF\vb\x03b\x03b\x05b\u06B3\nb\x03b\x03b\x05b\u06B7\nb\x03" +
		"b\x05b\u06BA\nb\x03b\x03b\x05b\u06BE\nb\x03c\x03c\x03c\x03c\x03c\x07c" +
		"\u06C5\nc\fc\x0Ec\u06C8\vc\x03c\x03c\x06c\u06CC\nc\rc\x0Ec\u06CD\x03c" +
		"\x03c\x03c\x05c\u06D3\nc\x03d\x03d\x07d\u06D7\nd\fd\x0Ed\u06DA\vd\x05" +
		"d\u06DC\nd\x03d\x03d\x03d\x05d\u06E1\nd\x03e\x03e\x03e\x03e\x06e\u06E7" +
		"\ne\re\x0Ee\u06E8\x05e\u06EB\ne\x03f\x03f\x03f\x03f\x07f\u06F1\nf\ff\x0E" +
		"f\u06F4\vf\x03f\x03f\x03f\x03g\x06g\u06FA\ng\rg\x0Eg\u06FB\x03h\x03h\x03" +
		"h\x03h\x05h\u0702\nh\x03i\x03i\x03i\x03i\x03j\x03j\x03j\x03j\x03j\x03" +
		"j\x03j\x03j\x03j\x03j\x03j\x07j\u0713\nj\fj\x0Ej\u0716\vj\x03j\x05j\u0719" +
		"\nj\x03j\x03j\x03j\x03j\x03j\x05j\u0720\nj\x03j\x03j\x03j\x03j\x03j\x06" +
		"j\u0727\nj\rj\x0Ej\u0728\x03j\x05j\u072C\nj\x03j\x03j\x03j\x05j\u0731" +
		"\nj\x03j\x05j\u0734\nj\x03j\x03j\x03j\x03j\x03j\x05j\u073B\nj\x03j\x03" +
		"j\x05j\u073F\nj\x03j\x03j\x05j\u0743\nj\x03j\x03j\x03j\x03j\x05j\u0749" +
		"\nj\x03j\x03j\x05j\u074D\nj\x03j\x03j\x03j\x03j\x03j\x03j\x03j\x03j\x03" +
		"j\x05j\u0758\nj\x03j\x05j\u075B\nj\x05j\u075D\nj\x03j\x03j\x03j\x03j\x03" +
		"j\x05j\u0764\nj\x03j\x03j\x03j\x03j\x03j\x03j\x03j\x03j\x05j\u076E\nj" +
		"\x03j\x03j\x05j\u0772\nj\x03j\x03j\x03j\x03j\x03j\x03j\x03j\x03j\x03j" +
		"\x03j\x05j\u077E\nj\x03j\x03j\x05j\u0782\nj\x05j\u0784\nj\x03k\x03k\x03" +
		"k\x03l\x03l\x03l\x03l\x03l\x05l\u078E\nl\x03l\x03l\x05l\u0792\nl\x03l" +
		"\x03l\x03l\x03l\x03l\x05l\u0799\nl\x05l\u079B\nl\x05l\u079D\nl\x03m\x03" +
		"m\x03m\x03m\x03m\x03m\x03m\x05m\u07A6\nm\x03n\x03n\x03n\x03n\x03n\x07" +
		"n\u07AD\nn\fn\x0En\u07B0\vn\x03n\x05n\u07B3\nn\x03o\x03o\x03o\x03p\x03" +
		"p\x03p\x03p\x07p\u07BC\np\fp\x0Ep\u07BF\vp\x03q\x05q\u07C2\nq\x03q\x05" +
		"q\u07C5\nq\x03q\x03q\x03r\x03r\x03r\x03r\x03r\x03r\x03r\x05r\u07D0\nr" +
		"\x03r\x03r\x03s\x03s\x05s\u07D6\ns\x03s\x03s\x05s\u07DA\ns\x03s\x05s\u07DD" +
		"\ns\x03s\x05s\u07E0\ns\x03s\x05s\u07E3\ns\x03t\x03t\x03t\x03u\x03u\x03" +
		"u\x03u\x03u\x03v\x03v\x03v\x03w\x03w\x03w\x03w\x03w\x03w\x05w\u07F6\n" +
		"w\x03x\x03x\x03x\x05x\u07FB\nx\x03x\x03x\x05x\u07FF\nx\x03x\x03x\x05x" +
		"\u0803\nx\x03y\x03y\x03y\x03y\x03y\x03y\x03y\x03y\x03y\x05y\u080E\ny\x05" +
		"y\u0810\ny\x03z\x03z\x03z\x03z\x03z\x05z\u0817\nz\x03z\x03z\x05z\u081B" +
		"\nz\x03{\x03{\x03{\x03{\x03{\x07{\u0822\n{\f{\x0E{\u0825\v{\x03{\x03{" +
		"\x03|\x03|\x03|\x05|\u082C\n|\x03|\x05|\u082F\n|\x03|\x03|\x03|\x03|\x05" +
		"|\u0835\n|\x03|\x03|\x03|\x03|\x03|\x03|\x05|\u083D\n|\x03|\x03|\x05|" +
		"\u0841\n|\x03|\x03|\x03|\x05|\u0846\n|\x03}\x03}\x03}\x05}\u084B\n}\x03" +
		"}\x03}\x03}\x03}\x03}\x05}\u0852\n}\x05}\u0854\n}\x03}\x03}\x03}\x03}" +
		"\x05}\u085A\n}\x03}\x07}\u085D\n}\f}\x0E}\u0860\v}\x03}\x03}\x03}\x05" +
		"}\u0865\n}\x05}\u0867\n}\x05}\u0869\n}\x03~\x03~\x03~\x03~\x07~\u086F" +
		"\n~\f~\x0E~\u0872\v~\x05~\u0874\n~\x03~\x03~\x03\x7F\x03\x7F\x05\x7F\u087A" +
		"\n\x7F\x03\x7F\x05\x7F\u087D\n\x7F\x03\x7F\x05\x7F\u0880\n\x7F\x03\x7F" +
		"\x03\x7F\x05\x7F\u0884\n\x7F\x03\x80\x03\x80\x05\x80\u0888\n\x80\x07\x80" +
		"\u088A\n\x80\f\x80\x0E\x80\u088D\v\x80\x03\x81\x03\x81\x03\x81\x03\x81" +
		"\x03\x81\x03\x81\x03\x81\x03\x81\x07\x81\u0897\n\x81\f\x81\x0E\x81\u089A" +
		"\v\x81\x03\x82\x07\x82\u089D\n\x82\f\x82\x0E\x82\u08A0\v\x82\x03\x83\x03" +
		"\x83\x05\x83\u08A4\n\x83\x03\x83\x03\x83\x03\x84\x03\x84\x03\x84\x03\x84" +
		"\x03\x84\x05\x84\u08AD\n\x84\x03\x85\x03\x85\x05\x85\u08B1\n\x85\x03\x85" +
		"\x03\x85\x03\x85\x03\x85\x07\x85\u08B7\n\x85\f\x85\x0E\x85\u08BA\v\x85" +
		"\x03\x85\x05\x85\u08BD\n\x85\x03\x85\x03\x85\x05\x85\u08C1\n\x85\x03\x86" +
		"\x03\x86\x03\x86\x03\x86\x03\x86\x03\x86\x03\x86\x03\x86\x03\x86\x05\x86" +
		"\u08CC\n\x86\x03\x86\x05\x86\u08CF\n\x86\x05\x86\u08D1\n\x86\x03\x86\x03" +
		"\x86\x03\x87\x03\x87\x03\x87\x03\x87\x07\x87\u08D9\n\x87\f\x87\x0E\x87" +
		"\u08DC\v\x87\x03\x87\x03\x87\x03\x88\x03\x88\x03\x88\x05\x88\u08E3\n\x88" +
		"\x03\x89\x05\x89\u08E6\n\x89\x03\x89\x07\x89\u08E9\n\x89\f\x89\x0E\x89" +
		"\u08EC\v\x89\x03\x8A\x03\x8A\x03\x8A\x03\x8A\x03\x8A\x03\x8A\x05\x8A\u08F4" +
		"\n\x8A\x07\x8A\u08F6\n\x8A\f\x8A\x0E\x8A\u08F9\v\x8A\x03";
	private static readonly _serializedATNSegment1: string =
		"\x8A\x03\x8A\x05\x8A\u08FD\n\x8A\x03\x8B\x03\x8B\x03\x8B\x03\x8C\x03\x8C" +
		"\x05\x8C\u0904\n\x8C\x03\x8C\x03\x8C\x03\x8C\x03\x8D\x03\x8D\x03\x8D\x03" +
		"\x8D\x05\x8D\u090D\n\x8D\x03\x8D\x03\x8D\x03\x8D\x07\x8D\u0912\n\x8D\f" +
		"\x8D\x0E\x8D\u0915\v\x8D\x03\x8D\x03\x8D\x03\x8D\x03\x8D\x03\x8D\x03\x8D" +
		"\x05\x8D\u091D\n\x8D\x03\x8D\x05\x8D\u0920\n\x8D\x03\x8D\x03\x8D\x03\x8D" +
		"\x03\x8D\x03\x8D\x03\x8D\x03\x8D\x03\x8D\x03\x8D\x07\x8D\u092B\n\x8D\f" +
		"\x8D\x0E\x8D\u092E\v\x8D\x03\x8D\x07\x8D\u0931\n\x8D\f\x8D\x0E\x8D\u0934" +
		"\v\x8D\x03\x8D\x03\x8D\x03\x8D\x03\x8D\x05\x8D\u093A\n\x8D\x03\x8E\x03" +
		"\x8E\x03\x8E\x03\x8E\x05\x8E\u0940\n\x8E\x03\x8F\x03\x8F\x03\x8F\x03\x8F" +
		"\x03\x8F\x03\x8F\x03\x8F\x03\x8F\x03\x8F\x05\x8F\u094B\n\x8F\x03\x8F\x05" +
		"\x8F\u094E\n\x8F\x03\x8F\x03\x8F\x03\x8F\x03\x8F\x07\x8F\u0954\n\x8F\f" +
		"\x8F\x0E\x8F\u0957\v\x8F\x05\x8F\u0959\n\x8F\x03\x90\x03\x90\x05\x90\u095D" +
		"\n\x90\x03\x90\x03\x90\x03\x91\x03\x91\x03\x91\x03\x91\x03\x91\x03\x91" +
		"\x07\x91\u0967\n\x91\f\x91\x0E\x91\u096A\v\x91\x05\x91\u096C\n\x91\x03" +
		"\x92\x03\x92\x03\x92\x07\x92\u0971\n\x92\f\x92\x0E\x92\u0974\v\x92\x03" +
		"\x92\x06\x92\u0977\n\x92\r\x92\x0E\x92\u0978\x03\x92\x03\x92\x05\x92\u097D" +
		"\n\x92\x03\x93\x03\x93\x03\x93\x07\x93\u0982\n\x93\f\x93\x0E\x93\u0985" +
		"\v\x93\x03\x93\x03\x93\x03\x93\x03\x93\x03\x93\x03\x94\x03\x94\x03\x94" +
		"\x03\x94\x05\x94\u0990\n\x94\x03\x95\x03\x95\x03\x95\x03\x95\x03\x95\x03" +
		"\x95\x03\x95\x05\x95\u0999\n\x95\x03\x95\x03\x95\x03\x95\x05\x95\u099E" +
		"\n\x95\x03\x95\x03\x95\x06\x95\u09A2\n\x95\r\x95\x0E\x95\u09A3\x03\x95" +
		"\x03\x95\x05\x95\u09A8\n\x95\x03\x95\x03\x95\x03\x95\x03\x95\x03\x95\x03" +
		"\x95\x03\x95\x03\x95\x03\x95\x03\x95\x03\x95\x05\x95\u09B5\n\x95\x03\x95" +
		"\x03\x95\x05\x95\u09B9\n\x95\x03\x95\x03\x95\x03\x95\x03\x95\x05\x95\u09BF" +
		"\n\x95\x03\x95\x03\x95\x03\x95\x03\x95\x03\x95\x03\x95\x03\x95\x03\x95" +
		"\x03\x95\x03\x95\x03\x95\x05\x95\u09CC\n\x95\x03\x95\x03\x95\x03\x95\x03" +
		"\x95\x03\x95\x03\x95\x03\x95\x03\x95\x07\x95\u09D6\n\x95\f\x95\x0E\x95" +
		"\u09D9\v\x95\x03\x95\x03\x95\x05\x95\u09DD\n\x95\x03\x95\x05\x95\u09E0" +
		"\n\x95\x03\x95\x03\x95\x03\x95\x03\x95\x07\x95\u09E6\n\x95\f\x95\x0E\x95" +
		"\u09E9\v\x95\x03\x95\x05\x95\u09EC\n\x95\x05\x95\u09EE\n\x95\x03\x96\x03" +
		"\x96\x03\x96\x03\x96\x03\x96\x03\x96\x03\x96\x05\x96\u09F7\n\x96\x03\x96" +
		"\x03\x96\x03\x96\x05\x96\u09FC\n\x96\x03\x97\x06\x97\u09FF\n\x97\r\x97" +
		"\x0E\x97\u0A00\x03\x97\x03\x97\x03\x97\x05\x97\u0A06\n\x97\x03\x97\x05" +
		"\x97\u0A09\n\x97\x03\x98\x03\x98\x03\x99\x03\x99\x03\x99\x03\x9A\x03\x9A" +
		"\x05\x9A\u0A12\n\x9A\x03\x9A\x03\x9A\x03\x9A\x05\x9A\u0A17\n\x9A\x03\x9A" +
		"\x03\x9A\x03\x9A\x03\x9A\x07\x9A\u0A1D\n\x9A\f\x9A\x0E\x9A\u0A20\v\x9A" +
		"\x03\x9A\x03\x9A\x05\x9A\u0A24\n\x9A\x03\x9A\x05\x9A\u0A27\n\x9A\x03\x9A" +
		"\x03\x9A\x05\x9A\u0A2B\n\x9A\x03\x9B\x03\x9B\x03\x9B\x03\x9B\x03\x9B\x03" +
		"\x9B\x03\x9B\x03\x9B\x05\x9B\u0A35\n\x9B\x03\x9B\x03\x9B\x03\x9B\x03\x9B" +
		"\x03\x9B\x03\x9B\x03\x9B\x03\x9B\x05\x9B\u0A3F\n\x9B\x07\x9B\u0A41\n\x9B" +
		"\f\x9B\x0E\x9B\u0A44\v\x9B\x03\x9C\x03\x9C\x07\x9C\u0A48\n\x9C\f\x9C\x0E" +
		"\x9C\u0A4B\v\x9C\x03\x9C\x03\x9C\x03\x9C\x03\x9C\x07\x9C\u0A51\n\x9C\f" +
		"\x9C\x0E\x9C\u0A54\v\x9C\x05\x9C\u0A56\n\x9C\x03\x9D\x03\x9D\x03\x9D\x05" +
		"\x9D\u0A5B\n\x9D\x03\x9D\x03\x9D\x07\x9D\u0A5F\n\x9D\f\x9D\x0E\x9D\u0A62" +
		"\v\x9D\x05\x9D\u0A64\n\x9D\x03\x9E\x03\x9E\x03\x9E\x05\x9E\u0A69\n\x9E" +
		"\x03\x9E\x03\x9E\x03\x9E\x03\x9E\x03\x9E\x03\x9E\x03\x9E\x05\x9E\u0A72" +
		"\n\x9E\x05\x9E\u0A74\n\x9E\x05\x9E\u0A76\n\x9E\x03\x9E\x03\x9E\x03\x9E" +
		"\x05\x9E\u0A7B\n\x9E\x03\x9E\x03\x9E\x03\x9E\x03\x9E\x05\x9E\u0A81\n\x9E" +
		"\x03\x9E\x03\x9E\x03\x9E\x05\x9E\u0A86\n\x9E\x03\x9F\x03\x9F\x05\x9F\u0A8A" +
		"\n\x9F\x03\x9F\x03\x9F\x03\xA0\x05\xA0\u0A8F\n\xA0\x03\xA0\x03\xA0\x03" +
		"\xA0\x03\xA0\x05\xA0\u0A95\n\xA0\x03\xA0\x05\xA0\u0A98\n\xA0\x03\xA0\x03" +
		"\xA0\x03\xA0\x03\xA0\x03\xA0\x03\xA0\x03\xA0\x03\xA0\x05\xA0\u0AA2\n\xA0" +
		"\x03\xA0\x03\xA0\x03\xA0\x05\xA0\u0AA7\n\xA0\x03\xA0\x03\xA0\x03\xA0\x03" +
		"\xA0\x03\xA0\x05\xA0\u0AAE\n\xA0\x05\xA0\u0AB0\n\xA0\x05\xA0\u0AB2\n\xA0" +
		"\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1" +
		"\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1" +
		"\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1\x03\xA1" +
		"\x03\xA1\x05\xA1\u0AD0\n\xA1\x03\xA1\x05\xA1\u0AD3\n\xA1\x03\xA2\x03\xA2" +
		"\x03\xA2\x03\xA2\x03\xA2\x07\xA2\u0ADA\n\xA2\f\xA2\x0E\xA2\u0ADD\v\xA2" +
		"\x03\xA2\x03\xA2\x05\xA2\u0AE1\n\xA2\x03\xA2\x05\xA2\u0AE4\n\xA2\x03\xA2" +
		"\x03\xA2\x03\xA2\x07\xA2\u0AE9\n\xA2\f\xA2\x0E\xA2\u0AEC\v\xA2\x03\xA2" +
		"\x03\xA2\x03\xA2\x03\xA2\x03\xA2\x05\xA2\u0AF3\n\xA2\x03\xA2\x07\xA2\u0AF6" +
		"\n\xA2\f\xA2\x0E\xA2\u0AF9\v\xA2\x03\xA2\x03\xA2\x03\xA2\x03\xA2\x03\xA2" +
		"\x05\xA2\u0B00\n\xA2\x03\xA2\x07\xA2\u0B03\n\xA2\f\xA2\x0E\xA2\u0B06\v" +
		"\xA2\x03\xA2\x03\xA2\x03\xA2\x05\xA2\u0B0B\n\xA2\x03\xA2\x03\xA2\x03\xA2" +
		"\x03\xA2\x05\xA2\u0B11\n\xA2\x03\xA2\x03\xA2\x07\xA2\u0B15\n\xA2\f\xA2" +
		"\x0E\xA2\u0B18\v\xA2\x03\xA2\x03\xA2\x05\xA2\u0B1C\n\xA2\x05\xA2\u0B1E" +
		"\n\xA2\x03\xA3\x03\xA3\x03\xA3\x03\xA3\x03\xA3\x03\xA3\x03\xA3\x03\xA3" +
		"\x03\xA3\x03\xA3\x07\xA3\u0B2A\n\xA3\f\xA3\x0E\xA3\u0B2D\v\xA3\x03\xA4" +
		"\x03\xA4\x03\xA4\x03\xA4\x03\xA4\x03\xA4\x05\xA4\u0B35\n\xA4\x03\xA5\x03" +
		"\xA5\x03\xA5\x03\xA5\x03\xA5\x05\xA5\u0B3C\n\xA5\x03\xA5\x05\xA5\u0B3F" +
		"\n\xA5\x03\xA6\x03\xA6\x03\xA6\x03\xA6\x05\xA6\u0B45\n\xA6\x03\xA6\x03" +
		"\xA6\x03\xA7\x03\xA7\x03\xA7\x03\xA7\x03\xA7\x03\xA7\x03\xA7\x03\xA7\x05" +
		"\xA7\u0B51\n\xA7\x03\xA7\x03\xA7\x03\xA8\x03\xA8\x05\xA8\u0B57\n\xA8\x03" +
		"\xA8\x03\xA8\x03\xA8\x03\xA8\x05\xA8\u0B5D\n\xA8\x03\xA8\x03\xA8\x03\xA8" +
		"\x03\xA8\x07\xA8\u0B63\n\xA8\f\xA8\x0E\xA8\u0B66\v\xA8\x03\xA8\x03\xA8" +
		"\x05\xA8\u0B6A\n\xA8\x03\xA9\x03\xA9\x05\xA9\u0B6E\n\xA9\x03\xA9\x03\xA9" +
		"\x03\xA9\x05\xA9\u0B73\n\xA9\x03\xA9\x05\xA9\u0B76\n\xA9\x03\xA9\x05\xA9" +
		"\u0B79\n\xA9\x03\xA9\x03\xA9\x03\xA9\x03\xAA\x03\xAA\x05\xAA\u0B80\n\xAA" +
		"\x03\xAA\x03\xAA\x03\xAA\x03\xAA\x03\xAB\x03\xAB\x05\xAB\u0B88\n\xAB\x03" +
		"\xAB\x03\xAB\x05\xAB\u0B8C\n\xAB\x03\xAB\x03\u091F\x02\x02\xAC\x02\x02" +
		"\x04\x02\x06\x02\b\x02\n\x02\f\x02\x0E\x02\x10\x02\x12\x02\x14\x02\x16" +
		"\x02\x18\x02\x1A\x02\x1C\x02\x1E\x02 \x02\"\x02$\x02&\x02(\x02*\x02,\x02" +
		".\x020\x022\x024\x026\x028\x02:\x02<\x02>\x02@\x02B\x02D\x02F\x02H\x02" +
		"J\x02L\x02N\x02P\x02R\x02T\x02V\x02X\x02Z\x02\\\x02^\x02`\x02b\x02d\x02" +
		"f\x02h\x02j\x02l\x02n\x02p\x02r\x02t\x02v\x02x\x02z\x02|\x02~\x02\x80" +
		"\x02\x82\x02\x84\x02\x86\x02\x88\x02\x8A\x02\x8C\x02\x8E\x02\x90\x02\x92" +
		"\x02\x94\x02\x96\x02\x98\x02\x9A\x02\x9C\x02\x9E\x02\xA0\x02\xA2\x02\xA4" +
		"\x02\xA6\x02\xA8\x02\xAA\x02\xAC\x02\xAE\x02\xB0\x02\xB2\x02\xB4\x02\xB6" +
		"\x02\xB8\x02\xBA\x02\xBC\x02\xBE\x02\xC0\x02\xC2\x02\xC4\x02\xC6\x02\xC8" +
		"\x02\xCA\x02\xCC\x02\xCE\x02\xD0\x02\xD2\x02\xD4\x02\xD6\x02\xD8\x02\xDA" +
		"\x02\xDC\x02\xDE\x02\xE0\x02\xE2\x02\xE4\x02\xE6\x02\xE8\x02\xEA\x02\xEC" +
		"\x02\xEE\x02\xF0\x02\xF2\x02\xF4\x02\xF6\x02\xF8\x02\xFA\x02\xFC\x02\xFE" +
		"\x02\u0100\x02\u0102\x02\u0104\x02\u0106\x02\u0108\x02\u010A\x02\u010C" +
		"\x02\u010E\x02\u0110\x02\u0112\x02\u0114\x02\u0116\x02\u0118\x02\u011A" +
		"\x02\u011C\x02\u011E\x02\u0120\x02\u0122\x02\u0124\x02\u0126\x02\u0128" +
		"\x02\u012A\x02\u012C\x02\u012E\x02\u0130\x02\u0132\x02\u0134\x02\u0136" +
		"\x02\u0138\x02\u013A\x02\u013C\x02\u013E\x02\u0140\x02\u0142\x02\u0144" +
		"\x02\u0146\x02\u0148\x02\u014A\x02\u014C\x02\u014E\x02\u0150\x02\u0152" +
		"\x02\u0154\x02\x02A\x03\x03\u0110\u0110\x04\x02\x03q\u0107\u0108\x04\x02" +
		"\xF9\xF9\u010D\u010D\x06\x02\xF9\xF9\xFE\xFE\u010D\u010E\u0110\u0110\x05" +
		"\x02\xF9\xF9\u010D\u010E\u0110\u0110\x03\x02\u0118\u011D\x05\x02\xAB\xAB" +
		"\xB9\xB9\xBC\xBC\x04\x02\x98\x98\xAD\xAD\x05\x02\x81\x81\xD6\xD6\xF1\xF1" +
		"\x04\x02\xB9\xB9\xC9\xC9\x07\x02\xC4\xC4\xE0\xE0\xE7\xE7\xFC\xFC\u011F" +
		"\u0120\x04\x02||\xAF\xAF\x04\x02\"\"00\x04\x02\x8B\x8B\xA6\xA6\x06\x02" +
		"\xB9\xB9\xC9\xC9\xF2\xF2\xFB\xFB\x04\x02\xA8\xA8\xBD\xBD\x14\x02\x03\x03" +
		"\x1C\x1C\x1E\x1E%%++::KK``kkmn\x8B\x8B\xA6\xA6\xCD\xCD\xE2\xE2\xE4\xE4" +
		"\xF0\xF0\xF2\xF2\xF8\xF8\t\x02\b\b..;<ee\u0104\u0104\u0106\u0107\u0118" +
		"\u0118\x04\x02\x18\x18pp\x05\x02uu\xB0\xB0\xB7\xB7\x05\x02\'\'MMXX\x04" +
		"\x02##II\x04\x02\xBE\xBE\xC8\xC8\x04\x02\v\v\x19\x19\x06\x02\x81\x81\xD6" +
		"\xD6\xDE\xDE\xF1\xF1\x05\x02\xB9\xB9\xC9\xC9\xF2\xF2\x03\x02WX\x04\x02" +
		"\"\"99\x04\x02yy\x9F\x9F\x05\x02\x86\x86\x93\x93\xA9\xA9\x04\x02\xA1\xA1" +
		"\xAE\xAE\x04\x02\x8F\x8F\xB8\xB8\x04\x02\x1F\x1F**\x04\x02\"\"\xB9\xB9" +
		"\x03\x02\xA7\xA8\x03\x02\u0106\u0107\x05\x02WW\xF3\xF3\u0107\u0107\x04" +
		"\x02\x16\x16!!\x04\x02,,\xF4\xF4\x04\x02\xC6\xC6\u0111\u0111\x04\x02\xBD" +
		"\xBD\xD8\xD8\x04\x02\x87\x87\xA4\xA4\f\x02WW\xB2\xB2\xC0\xC0\xC6\xC6\xE6" +
		"\xE6\xEC\xEC\u0104\u0104\u0107\u0108\u0115\u0115\u0118\u0118\x04\x02\x83" +
		"\x83\x91\x91\x06\x02::\xE5\xE5\xF2\xF2\u0107\u0107\x04\x02\x96\x96\xE6" +
		"\xE6\x05\x02xx\x98\x98\xAC\xAC\x04\x02WW__\x05\x0288==CC\x04\x02UU\u0107" +
		"\u0107\x04\x02\x1A\x1A\x1D\x1D\x04\x02\xD0\xD0\xE8\xE8\x04\x02\xCF\xCF" +
		"\xEE\xEE\x04\x02BBff\x07\x02\xCF\xCF\xE4\xE4\xEE\xEE\u010D\u010D\u010F" +
		"\u0110\x05\x02\r\r\xF8\xF8\u0107\u0107\x06\x02\xBD\xBD\xF9\xF9\u010D\u010E" +
		"\u0110\u0110\x03\x02\u010D\u0110\x04\x02\x04\x0466\x04\x02\x10\x10ww\x05" +
		"\x0277ii\u0107\u0107\x07\x02\x04\x0466TTee\xCA\xCA\x04\x02WW\xEC\xEC\x02" +
		"\u0D8F\x02\u015F\x03\x02\x02\x02\x04\u0171\x03\x02\x02\x02\x06\u0175\x03" +
		"\x02\x02\x02\b\u0181\x03\x02\x02\x02\n\u0183\x03\x02\x02\x02\f\u018B\x03" +
		"\x02\x02\x02\x0E\u018F\x03\x02\x02\x02\x10\u0192\x03\x02\x02\x02\x12\u019E" +
		"\x03\x02\x02\x02\x14\u01C4\x03\x02\x02\x02\x16\u01C6\x03\x02\x02\x02\x18" +
		"\u01CA\x03\x02\x02\x02\x1A\u01D1\x03\x02\x02\x02\x1C\u01DC\x03\x02\x02" +
		"\x02\x1E\u01ED\x03\x02\x02\x02 \u01F5\x03\x02\x02\x02\"\u01F9\x03\x02" +
		"\x02\x02$\u0203\x03\x02\x02\x02&\u0231\x03\x02\x02\x02(\u0260\x03\x02" +
		"\x02\x02*\u0265\x03\x02\x02\x02,\u028D\x03\x02\x02\x02.\u028F\x03\x02" +
		"\x02\x020\u029D\x03\x02\x02\x022\u02C6\x03\x02\x02\x024\u02C8\x03\x02" +
		"\x02\x026\u02D7\x03\x02\x02\x028\u0301\x03\x02\x02\x02:\u0303\x03\x02" +
		"\x02\x02<\u0317\x03\x02\x02\x02>\u0320\x03\x02\x02\x02@\u0324\x03\x02" +
		"\x02\x02B\u0327\x03\x02\x02\x02D\u032B\x03\x02\x02\x02F\u033E\x03\x02" +
		"\x02\x02H\u0356\x03\x02\x02\x02J\u0367\x03\x02\x02\x02L\u0375\x03\x02" +
		"\x02\x02N\u0377\x03\x02\x02\x02P\u0384\x03\x02\x02\x02R\u038D\x03\x02" +
		"\x02\x02T\u03A2\x03\x02\x02\x02V\u03B5\x03\x02\x02\x02X\u03C7\x03\x02" +
		"\x02\x02Z\u03D6\x03\x02\x02\x02\\\u03E8\x03\x02\x02\x02^\u03EA\x03\x02" +
		"\x02\x02`\u03EE\x03\x02\x02\x02b\u0422\x03\x02\x02\x02d\u042B\x03\x02" +
		"\x02\x02f\u0436\x03\x02\x02\x02h\u0439\x03\x02\x02\x02j\u043D\x03\x02" +
		"\x02\x02l\u0444\x03\x02\x02\x02n\u0448\x03\x02\x02\x02p\u044B\x03\x02" +
		"\x02\x02r\u044F\x03\x02\x02\x02t\u045E\x03\x02\x02\x02v\u0462\x03\x02" +
		"\x02\x02x\u0470\x03\x02\x02\x02z\u0484\x03\x02\x02\x02|\u048F\x03\x02" +
		"\x02\x02~\u0492\x03\x02\x02\x02\x80\u04BC\x03\x02\x02\x02\x82\u04C3\x03" +
		"\x02\x02\x02\x84\u04C5\x03\x02\x02\x02\x86\u04C9\x03\x02\x02\x02\x88\u04D4" +
		"\x03\x02\x02\x02\x8A\u04F2\x03\x02\x02\x02\x8C\u04F4\x03\x02\x02\x02\x8E" +
		"\u052B\x03\x02\x02\x02\x90\u052D\x03\x02\x02\x02\x92\u053E\x03\x02\x02" +
		"\x02\x94\u056A\x03\x02\x02\x02\x96\u057E\x03\x02\x02\x02\x98\u0584\x03" +
		"\x02\x02\x02\x9A\u0589\x03\x02\x02\x02\x9C\u05A5\x03\x02\x02\x02\x9E\u05BB" +
		"\x03\x02\x02\x02\xA0\u05C2\x03\x02\x02\x02\xA2\u05CA\x03\x02\x02\x02\xA4" +
		"\u05D6\x03\x02\x02\x02\xA6\u05DE\x03\x02\x02\x02\xA8\u05EE\x03\x02\x02" +
		"\x02\xAA\u0606\x03\x02\x02\x02\xAC\u060E\x03\x02\x02\x02\xAE\u0626\x03" +
		"\x02\x02\x02\xB0\u0628\x03\x02\x02\x02\xB2\u063F\x03\x02\x02\x02\xB4\u064A" +
		"\x03\x02\x02\x02\xB6\u064F\x03\x02\x02\x02\xB8\u065D\x03\x02\x02\x02\xBA" +
		"\u0664\x03\x02\x02\x02\xBC\u0668\x03\x02\x02\x02\xBE\u0679\x03\x02\x02" +
		"\x02\xC0\u06A1\x03\x02\x02\x02\xC2\u06BD\x03\x02\x02\x02\xC4\u06BF\x03" +
		"\x02\x02\x02\xC6\u06DB\x03\x02\x02\x02\xC8\u06E2\x03\x02\x02\x02\xCA\u06EC" +
		"\x03\x02\x02\x02\xCC\u06F9\x03\x02\x02\x02\xCE\u0701\x03\x02\x02\x02\xD0" +
		"\u0703\x03\x02\x02\x02\xD2\u0783\x03\x02\x02\x02\xD4\u0785\x03\x02\x02" +
		"\x02\xD6\u079C\x03\x02\x02\x02\xD8\u07A5\x03\x02\x02\x02\xDA\u07A7\x03" +
		"\x02\x02\x02\xDC\u07B4\x03\x02\x02\x02\xDE\u07B7\x03\x02\x02\x02\xE0\u07C1" +
		"\x03\x02\x02\x02\xE2\u07CF\x03\x02\x02\x02\xE4\u07D3\x03\x02\x02\x02\xE6" +
		"\u07E4\x03\x02\x02\x02\xE8\u07E7\x03\x02\x02\x02\xEA\u07EC\x03\x02\x02" +
		"\x02\xEC\u07EF\x03\x02\x02\x02\xEE\u07F7\x03\x02\x02\x02\xF0\u0804\x03" +
		"\x02\x02\x02\xF2\u0811\x03\x02\x02\x02\xF4\u081C\x03\x02\x02\x02\xF6\u0834" +
		"\x03\x02\x02\x02\xF8\u0847\x03\x02\x02\x02\xFA\u086A\x03\x02\x02\x02\xFC" +
		"\u0877\x03\x02\x02\x02\xFE\u088B\x03\x02\x02\x02\u0100\u088E\x03\x02\x02" +
		"\x02\u0102\u089E\x03\x02\x02\x02\u0104\u08A1\x03\x02\x02\x02\u0106\u08AC" +
		"\x03\x02\x02\x02\u0108\u08AE\x03\x02\x02\x02\u010A\u08C2\x03\x02\x02\x02" +
		"\u010C\u08D4\x03\x02\x02\x02\u010E\u08E2\x03\x02\x02\x02\u0110\u08EA\x03" +
		"\x02\x02\x02\u0112\u08ED\x03\x02\x02\x02\u0114\u08FE\x03\x02\x02\x02\u0116" +
		"\u0901\x03\x02\x02\x02\u0118\u0908\x03\x02\x02\x02\u011A\u093F\x03\x02" +
		"\x02\x02\u011C\u094A\x03\x02\x02\x02\u011E\u095A\x03\x02\x02\x02\u0120" +
		"\u096B\x03\x02\x02\x02\u0122\u096D\x03\x02\x02\x02\u0124\u097E\x03\x02" +
		"\x02\x02\u0126\u098B\x03\x02\x02\x02\u0128\u09ED\x03\x02\x02\x02\u012A" +
		"\u09FB\x03\x02\x02\x02\u012C\u09FE\x03\x02\x02\x02\u012E\u0A0A\x03\x02" +
		"\x02\x02\u0130\u0A0C\x03\x02\x02\x02\u0132\u0A0F\x03\x02\x02\x02\u0134" +
		"\u0A34\x03\x02\x02\x02\u0136\u0A55\x03\x02\x02\x02\u0138\u0A57\x03\x02" +
		"\x02\x02\u013A\u0A85\x03\x02\x02\x02\u013C\u0A89\x03\x02\x02\x02\u013E" +
		"\u0AB1\x03\x02\x02\x02\u0140\u0ACF\x03\x02\x02\x02\u0142\u0B1D\x03\x02" +
		"\x02\x02\u0144\u0B1F\x03\x02\x02\x02\u0146\u0B34\x03\x02\x02\x02\u0148" +
		"\u0B3E\x03\x02\x02\x02\u014A\u0B44\x03\x02\x02\x02\u014C\u0B50\x03\x02" +
		"\x02\x02\u014E\u0B54\x03\x02\x02\x02\u0150\u0B6B\x03\x02\x02\x02\u0152" +
		"\u0B7D\x03\x02\x02\x02\u0154\u0B85\x03\x02\x02\x02\u0156\u0160\x05\xA2" +
		"R\x02\u0157\u0160\x05\u0128\x95\x02\u0158\u0160\x05\xC2b\x02\u0159\u0160" +
		"\x05\xC4c\x02\u015A\u015B\x07\f\x02\x02\u015B\u015D\x050\x19\x02\u015C" +
		"\u015E\x05d3\x02\u015D\u015C\x03\x02\x02\x02\u015D\u015E\x03\x02\x02\x02" +
		"\u015E\u0160\x03\x02\x02\x02\u015F\u0156\x03\x02\x02\x02\u015F\u0157\x03" +
		"\x02\x02\x02\u015F\u0158\x03\x02\x02\x02\u015F\u0159\x03\x02\x02\x02\u015F" +
		"\u015A\x03\x02\x02\x02\u0160\u0162\x03\x02\x02\x02\u0161\u0163\x07\u0110" +
		"\x02\x02\u0162\u0161\x03\x02\x02\x02\u0162\u0163\x03\x02\x02\x02\u0163" +
		"\u0164\x03\x02\x02\x02\u0164\u0165\x07\x02\x02\x03\u0165\x03\x03\x02\x02" +
		"\x02\u0166\u0168\x05\xD0i\x02\u0167\u0166\x03\x02\x02\x02\u0168\u016B" +
		"\x03\x02\x02\x02\u0169\u0167\x03\x02\x02\x02\u0169\u016A\x03\x02\x02\x02" +
		"\u016A\u016C\x03\x02\x02\x02\u016B\u0169\x03\x02\x02\x02\u016C\u0172\x05" +
		"\xC6d\x02\u016D\u016E\x07\xC5\x02\x02\u016E\u016F\x05\u0102\x82\x02\u016F" +
		"\u0170\x05\u0106\x84\x02\u0170\u0172\x03\x02\x02\x02\u0171\u0169\x03\x02" +
		"\x02\x02\u0171\u016D\x03\x02\x02\x02\u0172\u0173\x03\x02\x02\x02\u0173" +
		"\u0174\t\x02\x02\x02\u0174\x05\x03\x02\x02\x02\u0175\u017C\x05\xD2j\x02" +
		"\u0176\u0178\x07\u0110\x02\x02\u0177\u0179\x05\xD2j\x02\u0178\u0177\x03" +
		"\x02\x02\x02\u0178\u0179\x03\x02\x02\x02\u0179\u017B\x03\x02\x02\x02\u017A" +
		"\u0176\x03\x02\x02\x02\u017B\u017E\x03\x02\x02\x02\u017C\u017A\x03\x02" +
		"\x02\x02\u017C\u017D\x03\x02\x02\x02\u017D\u017F\x03\x02\x02\x02\u017E" +
		"\u017C\x03\x02\x02\x02\u017F\u0180\x07\x02\x02\x03\u0180\x07\x03\x02\x02" +
		"\x02\u0181\u0182\t\x03\x02\x02\u0182\t\x03\x02\x02\x02\u0183\u0188\x05" +
		"\b\x05\x02\u0184\u0185\x07\u0115\x02\x02\u0185\u0187\x05\b\x05\x02\u0186" +
		"\u0184\x03\x02\x02\x02\u0187\u018A\x03\x02\x02\x02\u0188\u0186\x03\x02" +
		"\x02\x02\u0188\u0189\x03\x02\x02\x02\u0189\v\x03\x02\x02\x02\u018A\u0188" +
		"\x03\x02\x02\x02\u018B\u018D\x05\n\x06\x02\u018C\u018E\x05\x0E\b\x02\u018D" +
		"\u018C\x03\x02\x02\x02\u018D\u018E\x03\x02\x02\x02\u018E\r\x03\x02\x02" +
		"\x02\u018F\u0190\x07\u0125\x02\x02\u0190\u0191\x05\n\x06\x02\u0191\x0F" +
		"\x03\x02\x02\x02\u0192\u0193\x07\u010D\x02\x02\u0193\u0198\x05\n\x06\x02" +
		"\u0194\u0195\x07\u010F\x02\x02\u0195\u0197\x05\n\x06\x02\u0196\u0194\x03" +
		"\x02\x02\x02\u0197\u019A\x03\x02\x02\x02\u0198\u0196\x03\x02\x02\x02\u0198" +
		"\u0199\x03\x02\x02\x02\u0199\u019B\x03\x02\x02\x02\u019A\u0198\x03\x02" +
		"\x02\x02\u019B\u019C\x07\u010E\x02\x02\u019C\x11\x03\x02\x02\x02\u019D" +
		"\u019F\x07Q\x02\x02\u019E\u019D\x03\x02\x02\x02\u019E\u019F\x03\x02\x02" +
		"\x02\u019F\u01A0\x03\x02\x02\x02\u01A0\u01A9\x05\f\x07\x02\u01A1\u01A2" +
		"\x07\u0124\x02\x02\u01A2\u01AA\x05\b\x05\x02\u01A3\u01A5\x05\x14\v\x02" +
		"\u01A4\u01A3\x03\x02\x02\x02\u01A5\u01A8\x03\x02\x02\x02\u01A6\u01A4\x03" +
		"\x02\x02\x02\u01A6\u01A7\x03\x02\x02\x02\u01A7\u01AA\x03\x02\x02\x02\u01A8" +
		"\u01A6\x03\x02\x02\x02\u01A9\u01A1\x03\x02\x02\x02\u01A9\u01A6\x03\x02" +
		"\x02\x02\u01AA\x13\x03\x02\x02\x02\u01AB\u01AC\x07\u010D\x02\x02\u01AC" +
		"\u01B1\x05\x16\f\x02\u01AD\u01AE\x07\u010F\x02\x02\u01AE\u01B0\x05\x16" +
		"\f\x02\u01AF\u01AD\x03\x02\x02\x02\u01B0\u01B3\x03\x02\x02\x02\u01B1\u01AF" +
		"\x03\x02\x02\x02\u01B1\u01B2\x03\x02\x02\x02\u01B2\u01B4\x03\x02\x02\x02" +
		"\u01B3\u01B1\x03\x02\x02\x02\u01B4\u01B5\x07\u010E\x02\x02\u01B5\u01C5" +
		"\x03\x02\x02\x02\u01B6\u01C5\x07J\x02\x02\u01B7\u01C5\x07N\x02\x02\u01B8" +
		"\u01C5\x07j\x02\x02\u01B9\u01C5\x07\x18\x02\x02\u01BA\u01C5\x07p\x02\x02" +
		"\u01BB\u01BC\x07\xEE\x02\x02\u01BC\u01C5\x05\b\x05\x02\u01BD\u01BF\x07" +
		"\xF8\x02\x02\u01BE\u01C0\x072\x02\x02\u01BF\u01BE\x03\x02\x02\x02\u01BF" +
		"\u01C0\x03\x02\x02\x02\u01C0\u01C1\x03\x02\x02\x02\u01C1\u01C2\x07d\x02" +
		"\x02\u01C2\u01C5\x07q\x02\x02\u01C3\u01C5\x05\x18\r\x02\u01C4\u01AB\x03" +
		"\x02\x02\x02\u01C4\u01B6\x03\x02\x02\x02\u01C4\u01B7\x03\x02\x02\x02\u01C4" +
		"\u01B8\x03\x02\x02\x02\u01C4\u01B9\x03\x02\x02\x02\u01C4\u01BA\x03\x02" +
		"\x02\x02\u01C4\u01BB\x03\x02\x02\x02\u01C4\u01BD\x03\x02\x02\x02\u01C4" +
		"\u01C3\x03\x02\x02\x02\u01C5\x15\x03\x02\x02\x02\u01C6\u01C8\x05\"\x12" +
		"\x02\u01C7\u01C9\x07\u0107\x02\x02\u01C8\u01C7\x03\x02\x02\x02\u01C8\u01C9" +
		"\x03\x02\x02\x02\u01C9\x17\x03\x02\x02\x02\u01CA\u01CB\x07\u0107\x02\x02" +
		"\u01CB\u01CC\x07\xEA\x02\x02\u01CC\u01CF\x05\n\x06\x02\u01CD\u01CE\x07" +
		"\u0124\x02\x02\u01CE\u01D0\x05\b\x05\x02\u01CF\u01CD\x03\x02\x02\x02\u01CF" +
		"\u01D0\x03\x02\x02\x02\u01D0\x19\x03\x02\x02\x02\u01D1\u01D7\t\x04\x02" +
		"\x02\u01D2\u01D6\n\x05\x02\x02\u01D3\u01D6\x05\x1A\x0E\x02\u01D4\u01D6" +
		"\x05\x1C\x0F\x02\u01D5\u01D2\x03\x02\x02\x02\u01D5\u01D3\x03\x02\x02\x02" +
		"\u01D5\u01D4\x03\x02\x02\x02\u01D6\u01D9\x03\x02\x02\x02\u01D7\u01D5\x03" +
		"\x02\x02\x02\u01D7\u01D8\x03\x02\x02\x02\u01D8\u01DA\x03\x02\x02\x02\u01D9" +
		"\u01D7\x03\x02\x02\x02\u01DA\u01DB\x07\u010E\x02\x02\u01DB\x1B\x03\x02" +
		"\x02\x02\u01DC\u01DE\x07\xFE\x02\x02\u01DD\u01DF\x05\b\x05\x02\u01DE\u01DD" +
		"\x03\x02\x02\x02\u01DE\u01DF\x03\x02\x02\x02\u01DF\u01E0\x03\x02\x02\x02" +
		"\u01E0\u01E3\x07\xF4\x02\x02\u01E1\u01E2\x07\u0107\x02\x02\u01E2\u01E4" +
		"\x07\u0107\x02\x02\u01E3\u01E1\x03\x02\x02\x02\u01E3\u01E4\x03\x02\x02" +
		"\x02\u01E4\u01E5\x03\x02\x02\x02\u01E5\u01E6\x07\u010D\x02\x02\u01E6\u01E7" +
		"\x05$\x13\x02\u01E7\u01E8\x07\u010E\x02\x02\u01E8\x1D\x03\x02\x02\x02" +
		"\u01E9\u01EC\n\x06\x02\x02\u01EA\u01EC\x05\x1A\x0E\x02\u01EB\u01E9\x03" +
		"\x02\x02\x02\u01EB\u01EA\x03\x02\x02\x02\u01EC\u01EF\x03\x02\x02\x02\u01ED" +
		"\u01EB\x03\x02\x02\x02\u01ED\u01EE\x03\x02\x02\x02\u01EE\x1F\x03\x02\x02" +
		"\x02\u01EF\u01ED\x03\x02\x02\x02\u01F0\u01F6\x05\b\x05\x02\u01F1\u01F6" +
		"\x07\xEB\x02\x02\u01F2\u01F6\x07\xE6\x02\x02\u01F3\u01F6\x07\xDF\x02\x02" +
		"\u01F4\u01F6\x07\xCA\x02\x02\u01F5\u01F0\x03\x02\x02\x02\u01F5\u01F1\x03" +
		"\x02\x02\x02\u01F5\u01F2\x03\x02\x02\x02\u01F5\u01F3\x03\x02\x02\x02\u01F5" +
		"\u01F4\x03\x02\x02\x02\u01F6\u01F7\x03\x02\x02\x02\u01F7\u01F8\x05\x1E" +
		"\x10\x02\u01F8!\x03\x02\x02\x02\u01F9\u0200\x05*\x16\x02\u01FA\u01FB\x05" +
		"&\x14\x02\u01FB\u01FC\x05*\x16\x02\u01FC\u01FF\x03\x02\x02\x02\u01FD\u01FF" +
		"\x05(\x15\x02\u01FE\u01FA\x03\x02\x02\x02\u01FE\u01FD\x03\x02\x02\x02" +
		"\u01FF\u0202\x03\x02\x02\x02\u0200\u01FE\x03\x02\x02\x02\u0200\u0201\x03" +
		"\x02\x02\x02\u0201#\x03\x02\x02\x02\u0202\u0200\x03\x02\x02\x02\u0203" +
		"\u0208\x05\"\x12\x02\u0204\u0205\x07\u010F\x02\x02\u0205\u0207\x05\"\x12" +
		"\x02\u0206\u0204\x03\x02\x02\x02\u0207\u020A\x03\x02\x02\x02\u0208\u0206" +
		"\x03\x02\x02\x02\u0208\u0209\x03\x02\x02\x02\u0209%\x03\x02\x02\x02\u020A" +
		"\u0208\x03\x02\x02\x02\u020B\u0232\x07\xE5\x02\x02\u020C\u0232\x07\xBB" +
		"\x02\x02\u020D\u0232\x07\u011F\x02\x02\u020E\u0232\x07\u0120\x02\x02\u020F" +
		"\u0232\x07\u0122\x02\x02\u0210\u0232\x07\u0123\x02\x02\u0211\u0232\x07" +
		"\u0121\x02\x02\u0212\u0232\x07\x99\x02\x02\u0213\u0232\x07\u011E\x02\x02" +
		"\u0214\u0232\x07\x80\x02\x02\u0215\u0232\x07v\x02\x02\u0216\u0218\t\x07" +
		"\x02\x02\u0217\u0219\t\b\x02\x02\u0218\u0217\x03\x02\x02\x02\u0218\u0219" +
		"\x03\x02\x02\x02\u0219\u0232\x03\x02\x02\x02\u021A\u021C\x07\xE0\x02\x02" +
		"\u021B\u021A\x03\x02\x02\x02\u021B\u021C\x03\x02\x02\x02\u021C\u0227\x03" +
		"\x02\x02\x02\u021D\u0228\x07\xD3\x02\x02\u021E\u0228\x07\xBF\x02\x02\u021F" +
		"\u0228\x07\xD9\x02\x02\u0220\u0228\x07\xDA\x02\x02\u0221\u0228\x07\xDB" +
		"\x02\x02\u0222\u0228\x07\xDC\x02\x02\u0223\u0225\t\t\x02\x02\u0224\u0226" +
		"\x07\xE3\x02\x02\u0225\u0224\x03\x02\x02\x02\u0225\u0226\x03\x02\x02\x02" +
		"\u0226\u0228\x03\x02\x02\x02\u0227\u021D\x03\x02\x02\x02\u0227\u021E\x03" +
		"\x02\x02\x02\u0227\u021F\x03\x02\x02\x02\u0227\u0220\x03\x02\x02\x02\u0227" +
		"\u0221\x03\x02\x02\x02\u0227\u0222\x03\x02\x02\x02\u0227\u0223\x03\x02" +
		"\x02\x02\u0228\u0232\x03\x02\x02\x02\u0229\u022A\x07\x9B\x02\x02\u022A" +
		"\u022C\t\n\x02\x02\u022B\u022D\t\v\x02\x02\u022C\u022B\x03\x02\x02\x02" +
		"\u022C\u022D\x03\x02\x02\x02\u022D\u0232\x03\x02\x02\x02\u022E\u022F\x07" +
		"r\x02\x02\u022F\u0230\x07d\x02\x02\u0230\u0232\x07q\x02\x02\u0231\u020B" +
		"\x03\x02\x02\x02\u0231\u020C\x03\x02\x02\x02\u0231\u020D\x03\x02\x02\x02" +
		"\u0231\u020E\x03\x02\x02\x02\u0231\u020F\x03\x02\x02\x02\u0231\u0210\x03" +
		"\x02\x02\x02\u0231\u0211\x03\x02\x02\x02\u0231\u0212\x03\x02\x02\x02\u0231" +
		"\u0213\x03\x02\x02\x02\u0231\u0214\x03\x02\x02\x02\u0231\u0215\x03\x02" +
		"\x02\x02\u0231\u0216\x03\x02\x02\x02";
	private static readonly _serializedATNSegment2: string =
		"\u0231\u021B\x03\x02\x02\x02\u0231\u0229\x03\x02\x02\x02\u0231\u022E\x03" +
		"\x02\x02\x02\u0232\'\x03\x02\x02\x02\u0233\u0235\x07\xD8\x02\x02\u0234" +
		"\u0236\x07\xE0\x02\x02\u0235\u0234\x03\x02\x02\x02\u0235\u0236\x03\x02" +
		"\x02\x02\u0236\u025C\x03\x02\x02\x02\u0237\u025D\x07\xE2\x02\x02\u0238" +
		"\u025D\x07\xF0\x02\x02\u0239\u025D\x07\xCD\x02\x02\u023A\u025D\x07\x1C" +
		"\x02\x02\u023B\u023D\x07\u0107\x02\x02\u023C\u023E\x07\xEA\x02\x02\u023D" +
		"\u023C\x03\x02\x02\x02\u023D\u023E\x03\x02\x02\x02\u023E\u025D\x03\x02" +
		"\x02\x02\u023F\u0245\x07.\x02\x02\u0240\u0246\x07`\x02\x02\u0241\u0242" +
		"\x07\u010D\x02\x02\u0242\u0243\x05\b\x05\x02\u0243\u0244\x07\u010E\x02" +
		"\x02\u0244\u0246\x03\x02\x02\x02\u0245\u0240\x03\x02\x02\x02\u0245\u0241" +
		"\x03\x02\x02\x02\u0245\u0246\x03\x02\x02\x02\u0246\u025D\x03\x02\x02\x02" +
		"\u0247\u0249\x07\xE3\x02\x02\u0248\u024A\x07f\x02\x02\u0249\u0248\x03" +
		"\x02\x02\x02\u0249\u024A\x03\x02\x02\x02\u024A\u024B\x03\x02\x02\x02\u024B" +
		"\u024D\x07\u010D\x02\x02\u024C\u024E\x07>\x02\x02\u024D\u024C\x03\x02" +
		"\x02\x02\u024D\u024E\x03\x02\x02\x02\u024E\u024F\x03\x02\x02\x02\u024F" +
		"\u0257\x05\x12\n\x02\u0250\u0252\x07\u010F\x02\x02\u0251\u0253\x07>\x02" +
		"\x02\u0252\u0251\x03\x02\x02\x02\u0252\u0253\x03\x02\x02\x02\u0253\u0254" +
		"\x03\x02\x02\x02\u0254\u0256\x05\x12\n\x02\u0255\u0250\x03\x02\x02\x02" +
		"\u0256\u0259\x03\x02\x02\x02\u0257\u0255\x03\x02\x02\x02\u0257\u0258\x03" +
		"\x02\x02\x02\u0258\u025A\x03\x02\x02\x02\u0259\u0257\x03\x02\x02\x02\u025A" +
		"\u025B\x07\u010E\x02\x02\u025B\u025D\x03\x02\x02\x02\u025C\u0237\x03\x02" +
		"\x02\x02\u025C\u0238\x03\x02\x02\x02\u025C\u0239\x03\x02\x02\x02\u025C" +
		"\u023A\x03\x02\x02\x02\u025C\u023B\x03\x02\x02\x02\u025C\u023F\x03\x02" +
		"\x02\x02\u025C\u0247\x03\x02\x02\x02\u025D\u0261\x03\x02\x02\x02\u025E" +
		"\u025F\x07r\x02\x02\u025F\u0261\x072\x02\x02\u0260\u0233\x03\x02\x02\x02" +
		"\u0260\u025E\x03\x02\x02\x02\u0261)\x03\x02\x02\x02\u0262\u0264\t\f\x02" +
		"\x02\u0263\u0262\x03\x02\x02\x02\u0264\u0267\x03\x02\x02\x02\u0265\u0263" +
		"\x03\x02\x02\x02\u0265\u0266\x03\x02\x02\x02\u0266\u0270\x03\x02\x02\x02" +
		"\u0267\u0265\x03\x02\x02\x02\u0268\u0271\x050\x19\x02\u0269\u0271\x05" +
		",\x17\x02\u026A\u0271\x05:\x1E\x02\u026B\u0271\x05> \x02\u026C\u0271\x05" +
		"D#\x02\u026D\u0271\x05F$\x02\u026E\u0271\x05@!\x02\u026F\u0271\x05B\"" +
		"\x02\u0270\u0268\x03\x02\x02\x02\u0270\u0269\x03\x02\x02\x02\u0270\u026A" +
		"\x03\x02\x02\x02\u0270\u026B\x03\x02\x02\x02\u0270\u026C\x03\x02\x02\x02" +
		"\u0270\u026D\x03\x02\x02\x02\u0270\u026E\x03\x02\x02\x02\u0270\u026F\x03" +
		"\x02\x02\x02\u0271+\x03\x02\x02\x02\u0272\u0274\x07\u0106\x02\x02\u0273" +
		"\u0275\x07\u0115\x02\x02\u0274\u0273\x03\x02\x02\x02\u0274\u0275\x03\x02" +
		"\x02\x02\u0275\u028E\x03\x02\x02\x02\u0276\u028E\x07\u0104\x02\x02\u0277" +
		"\u028E\x07\u0105\x02\x02\u0278\u028E\x07\xE2\x02\x02\u0279\u028E\x07\xF0" +
		"\x02\x02\u027A\u028E\x07\xCD\x02\x02\u027B\u028E\x07\u0109\x02\x02\u027C" +
		"\u028E\x07\xC6\x02\x02\u027D\u028E\x07\u0122\x02\x02\u027E\u027F\t\r\x02" +
		"\x02\u027F\u028E\x07\u0104\x02\x02\u0280\u0281\x07\x8D\x02\x02\u0281\u0282" +
		"\x07\u0104\x02\x02\u0282\u0284\x05\b\x05\x02\u0283\u0285\x05.\x18\x02" +
		"\u0284\u0283\x03\x02\x02\x02\u0284\u0285\x03\x02\x02\x02\u0285\u028B\x03" +
		"\x02\x02\x02\u0286\u0287\x07\xEE\x02\x02\u0287\u0289\x05\b\x05\x02\u0288" +
		"\u028A\x05.\x18\x02\u0289\u0288\x03\x02\x02\x02\u0289\u028A\x03\x02\x02" +
		"\x02\u028A\u028C\x03\x02\x02\x02\u028B\u0286\x03\x02\x02\x02\u028B\u028C" +
		"\x03\x02\x02\x02\u028C\u028E\x03\x02\x02\x02\u028D\u0272\x03\x02\x02\x02" +
		"\u028D\u0276\x03\x02\x02\x02\u028D\u0277\x03\x02\x02\x02\u028D\u0278\x03" +
		"\x02\x02\x02\u028D\u0279\x03\x02\x02\x02\u028D\u027A\x03\x02\x02\x02\u028D" +
		"\u027B\x03\x02\x02\x02\u028D\u027C\x03\x02\x02\x02\u028D\u027D\x03\x02" +
		"\x02\x02\u028D\u027E\x03\x02\x02\x02\u028D\u0280\x03\x02\x02\x02\u028E" +
		"-\x03\x02\x02\x02\u028F\u0290\x07\u010D\x02\x02\u0290\u0293\x07\u0106" +
		"\x02\x02\u0291\u0292\x07\u010F\x02\x02\u0292\u0294\x07\u0106\x02\x02\u0293" +
		"\u0291\x03\x02\x02\x02\u0293\u0294\x03\x02\x02\x02\u0294\u0295\x03\x02" +
		"\x02\x02\u0295\u0296\x07\u010E\x02\x02\u0296/\x03\x02\x02\x02\u0297\u029E" +
		"\x05\b\x05\x02\u0298\u029B\x07\u0112\x02\x02\u0299\u029C\x05\b\x05\x02" +
		"\u029A\u029C\x07\u0106\x02\x02\u029B\u0299\x03\x02\x02\x02\u029B\u029A" +
		"\x03\x02\x02\x02\u029C\u029E\x03\x02\x02\x02\u029D\u0297\x03\x02\x02\x02" +
		"\u029D\u0298\x03\x02\x02\x02\u029E\u02A2\x03\x02\x02\x02\u029F\u02A1\x05" +
		"2\x1A\x02\u02A0\u029F\x03\x02\x02\x02\u02A1\u02A4\x03\x02\x02\x02\u02A2" +
		"\u02A0\x03\x02\x02\x02\u02A2\u02A3\x03\x02\x02\x02\u02A31\x03\x02\x02" +
		"\x02\u02A4\u02A2\x03\x02\x02\x02\u02A5\u02A8\x07\u0115\x02\x02\u02A6\u02A9" +
		"\x05\b\x05\x02\u02A7\u02A9\x07\u0122\x02\x02\u02A8\u02A6\x03\x02\x02\x02" +
		"\u02A8\u02A7\x03\x02\x02\x02\u02A9\u02C7\x03\x02\x02\x02\u02AA\u02C7\x05" +
		"4\x1B\x02\u02AB\u02C7\x05> \x02\u02AC\u02AD\x07\u0124\x02\x02\u02AD\u02C7" +
		"\x05\b\x05\x02\u02AE\u02C7\x07\u010C\x02\x02\u02AF\u02C7\x05\x0E\b\x02" +
		"\u02B0\u02B1\x07\xB6\x02\x02\u02B1\u02B2\x07\xD1\x02\x02\u02B2\u02B3\x07" +
		"\u010D\x02\x02\u02B3\u02B4\x05N(\x02\u02B4\u02B5\x07\u010E\x02\x02\u02B5" +
		"\u02C7\x03\x02\x02\x02\u02B6\u02B7\x07\x90\x02\x02\u02B7\u02B8\x07\u010D" +
		"\x02\x02\u02B8\u02B9\x07\u0107\x02\x02\u02B9\u02BA\t\x0E\x02\x02\u02BA" +
		"\u02BB\x05N(\x02\u02BB\u02BC\x07\u010E\x02\x02\u02BC\u02C7\x03\x02\x02" +
		"\x02\u02BD\u02BE\x07\xFD\x02\x02\u02BE\u02C7\t\x0E\x02\x02\u02BF\u02C0" +
		"\t\x0F\x02\x02\u02C0\u02C7\x07;\x02\x02\u02C1\u02C4\x07\xA0\x02\x02\u02C2" +
		"\u02C5\x05\b\x05\x02\u02C3\u02C5\x05H%\x02\u02C4\u02C2\x03\x02\x02\x02" +
		"\u02C4\u02C3\x03\x02\x02\x02\u02C5\u02C7\x03\x02\x02\x02\u02C6\u02A5\x03" +
		"\x02\x02\x02\u02C6\u02AA\x03\x02\x02\x02\u02C6\u02AB\x03\x02\x02\x02\u02C6" +
		"\u02AC\x03\x02\x02\x02\u02C6\u02AE\x03\x02\x02\x02\u02C6\u02AF\x03\x02" +
		"\x02\x02\u02C6\u02B0\x03\x02\x02\x02\u02C6\u02B6\x03\x02\x02\x02\u02C6" +
		"\u02BD\x03\x02\x02\x02\u02C6\u02BF\x03\x02\x02\x02\u02C6\u02C1\x03\x02" +
		"\x02\x02\u02C73\x03\x02\x02\x02\u02C8\u02D1\x07\u010D\x02\x02\u02C9\u02CE" +
		"\x056\x1C\x02\u02CA\u02CB\x07\u010F\x02\x02\u02CB\u02CD\x056\x1C\x02\u02CC" +
		"\u02CA\x03\x02\x02\x02\u02CD\u02D0\x03\x02\x02\x02\u02CE\u02CC\x03\x02" +
		"\x02\x02\u02CE\u02CF\x03\x02\x02\x02\u02CF\u02D2\x03\x02\x02\x02\u02D0" +
		"\u02CE\x03\x02\x02\x02\u02D1\u02C9\x03\x02\x02\x02\u02D1\u02D2\x03\x02" +
		"\x02\x02\u02D2\u02D3\x03\x02\x02\x02\u02D3\u02D4\x07\u010E\x02\x02\u02D4" +
		"5\x03\x02\x02\x02\u02D5\u02D6\x07\xFA\x02\x02\u02D6\u02D8\x07\u0113\x02" +
		"\x02\u02D7\u02D5\x03\x02\x02\x02\u02D7\u02D8\x03\x02\x02\x02\u02D8\u02DC" +
		"\x03\x02\x02\x02\u02D9\u02DB\t\x10\x02\x02\u02DA\u02D9\x03\x02\x02\x02" +
		"\u02DB\u02DE\x03\x02\x02\x02\u02DC\u02DA\x03\x02\x02\x02\u02DC\u02DD\x03" +
		"\x02\x02\x02\u02DD\u02DF\x03\x02\x02\x02\u02DE\u02DC\x03\x02\x02\x02\u02DF" +
		"\u02E3\x05\"\x12\x02\u02E0\u02E2\x058\x1D\x02\u02E1\u02E0\x03\x02\x02" +
		"\x02\u02E2\u02E5\x03\x02\x02\x02\u02E3\u02E1\x03\x02\x02\x02\u02E3\u02E4" +
		"\x03\x02\x02\x02\u02E47\x03\x02\x02\x02\u02E5\u02E3\x03\x02\x02\x02\u02E6" +
		"\u02F1\x07\xCF\x02\x02\u02E7\u02F1\x07h\x02\x02\u02E8\u02F1\x07\u0112" +
		"\x02\x02\u02E9\u02F1\x07\xC6\x02\x02\u02EA\u02F1\x07\xB2\x02\x02\u02EB" +
		"\u02EE\x07D\x02\x02\u02EC\u02ED\x07\xC0\x02\x02\u02ED\u02EF\x07h\x02\x02" +
		"\u02EE\u02EC\x03\x02\x02\x02\u02EE\u02EF\x03\x02\x02\x02\u02EF\u02F1\x03" +
		"\x02\x02\x02\u02F0\u02E6\x03\x02\x02\x02\u02F0\u02E7\x03\x02\x02\x02\u02F0" +
		"\u02E8\x03\x02\x02\x02\u02F0\u02E9\x03\x02\x02\x02\u02F0\u02EA\x03\x02" +
		"\x02\x02\u02F0\u02EB\x03\x02\x02\x02\u02F1\u02F2\x03\x02\x02\x02\u02F2" +
		"\u0302\x05\"\x12\x02\u02F3\u02F4\t\x11\x02\x02\u02F4\u02F7\x05\x12\n\x02" +
		"\u02F5\u02F6\x07\u0107\x02\x02\u02F6\u02F8\x07\u0104\x02\x02\u02F7\u02F5" +
		"\x03\x02\x02\x02\u02F7\u02F8\x03\x02\x02\x02\u02F8\u0302\x03\x02\x02\x02" +
		"\u02F9\u0302\x05N(\x02\u02FA\u02FE\t\x12\x02\x02\u02FB\u02FD\t\x13\x02" +
		"\x02\u02FC\u02FB\x03\x02\x02\x02\u02FD\u0300\x03\x02\x02\x02\u02FE\u02FC" +
		"\x03\x02\x02\x02\u02FE\u02FF\x03\x02\x02\x02\u02FF\u0302\x03\x02\x02\x02" +
		"\u0300\u02FE\x03\x02\x02\x02\u0301\u02F0\x03\x02\x02\x02\u0301\u02F3\x03" +
		"\x02\x02\x02\u0301\u02F9\x03\x02\x02\x02\u0301\u02FA\x03\x02\x02\x02\u0302" +
		"9\x03\x02\x02\x02\u0303\u0309\x07\u010D\x02\x02\u0304\u0307\x05$\x13\x02" +
		"\u0305\u0306\x07\xBD\x02\x02\u0306\u0308\x05\x12\n\x02\u0307\u0305\x03" +
		"\x02\x02\x02\u0307\u0308\x03\x02\x02\x02\u0308\u030A\x03\x02\x02\x02\u0309" +
		"\u0304\x03\x02\x02\x02\u0309\u030A\x03\x02\x02\x02\u030A\u030B\x03\x02" +
		"\x02\x02\u030B\u0315\x07\u010E\x02\x02\u030C\u0316\x05<\x1F\x02\u030D" +
		"\u030E\x07\u0115\x02\x02\u030E\u0312\x05\b\x05\x02\u030F\u0311\x052\x1A" +
		"\x02\u0310\u030F\x03\x02\x02\x02\u0311\u0314\x03\x02\x02\x02\u0312\u0310" +
		"\x03\x02\x02\x02\u0312\u0313\x03\x02\x02\x02\u0313\u0316\x03\x02\x02\x02" +
		"\u0314\u0312\x03\x02\x02\x02\u0315\u030C\x03\x02\x02\x02\u0315\u030D\x03" +
		"\x02\x02\x02\u0315\u0316\x03\x02\x02\x02\u0316;\x03\x02\x02\x02\u0317" +
		"\u0319\t\x14\x02\x02\u0318\u031A\x05.\x18\x02\u0319\u0318\x03\x02\x02" +
		"\x02\u0319\u031A\x03\x02\x02\x02\u031A\u031B\x03\x02\x02\x02\u031B\u031C" +
		"\x07\xEE\x02\x02\u031C\u031E\x05\b\x05\x02\u031D\u031F\x05.\x18\x02\u031E" +
		"\u031D\x03\x02\x02\x02\u031E\u031F\x03\x02\x02\x02\u031F=\x03\x02\x02" +
		"\x02\u0320\u0321\x07\xF9\x02\x02\u0321\u0322\x05R*\x02\u0322\u0323\x07" +
		"\u010E\x02\x02\u0323?\x03\x02\x02\x02\u0324\u0325\x07\xCC\x02\x02\u0325" +
		"\u0326\x05> \x02\u0326A\x03\x02\x02\x02\u0327\u0328\x07\x89\x02\x02\u0328" +
		"\u0329\x07\u0107\x02\x02\u0329\u032A\x05:\x1E\x02\u032AC\x03\x02\x02\x02" +
		"\u032B\u032D\x07\xC1\x02\x02\u032C\u032E\x05\"\x12\x02\u032D\u032C\x03" +
		"\x02\x02\x02\u032D\u032E\x03\x02\x02\x02\u032E\u0334\x03\x02\x02\x02\u032F" +
		"\u0330\x07\xF6\x02\x02\u0330\u0331\x05\"\x12\x02\u0331\u0332\x07\xED\x02" +
		"\x02\u0332\u0333\x05\"\x12\x02\u0333\u0335\x03\x02\x02\x02\u0334\u032F" +
		"\x03\x02\x02\x02\u0335\u0336\x03\x02\x02\x02\u0336\u0334\x03\x02\x02\x02" +
		"\u0336\u0337\x03\x02\x02\x02\u0337\u033A\x03\x02\x02\x02\u0338\u0339\x07" +
		"\xCB\x02\x02\u0339\u033B\x05\"\x12\x02\u033A\u0338\x03\x02\x02\x02\u033A" +
		"\u033B\x03\x02\x02\x02\u033B\u033C\x03\x02\x02\x02\u033C\u033D\x07\x7F" +
		"\x02\x02\u033DE\x03\x02\x02\x02\u033E\u033F\t\x15\x02\x02\u033F\u0340" +
		"\x07\u010D\x02\x02\u0340\u0341\x05\"\x12\x02\u0341\u0342\x07\xBD\x02\x02" +
		"\u0342\u0349\x05\x12\n\x02\u0343\u0344\x07\xC6\x02\x02\u0344\u0345\x05" +
		"\"\x12\x02\u0345\u0346\x07\xE4\x02\x02\u0346\u0347\x07\u0107\x02\x02\u0347" +
		"\u0348\x07\x1E\x02\x02\u0348\u034A\x03\x02\x02\x02\u0349\u0343\x03\x02" +
		"\x02\x02\u0349\u034A\x03\x02\x02\x02\u034A\u034D\x03\x02\x02\x02\u034B" +
		"\u034C\x07\u010F\x02\x02\u034C\u034E\x05$\x13\x02\u034D\u034B\x03\x02" +
		"\x02\x02\u034D\u034E\x03\x02\x02\x02\u034E\u034F\x03\x02\x02\x02\u034F" +
		"\u0353\x07\u010E\x02\x02\u0350\u0352\x052\x1A\x02\u0351\u0350\x03\x02" +
		"\x02\x02\u0352\u0355\x03\x02\x02\x02\u0353\u0351\x03\x02\x02\x02\u0353" +
		"\u0354\x03\x02\x02\x02\u0354G\x03\x02\x02\x02\u0355\u0353\x03\x02\x02" +
		"\x02\u0356\u0358\x07\u010D\x02\x02\u0357\u0359\x05\b\x05\x02\u0358\u0357" +
		"\x03\x02\x02\x02\u0358\u0359\x03\x02\x02\x02\u0359\u035D\x03\x02\x02\x02" +
		"\u035A\u035B\x07\xA1\x02\x02\u035B\u035C\x07\xC0\x02\x02\u035C\u035E\x05" +
		"$\x13\x02\u035D\u035A\x03\x02\x02\x02\u035D\u035E\x03\x02\x02\x02\u035E" +
		"\u0360\x03\x02\x02\x02\u035F\u0361\x05N(\x02\u0360\u035F\x03\x02\x02\x02" +
		"\u0360\u0361\x03\x02\x02\x02\u0361\u0363\x03\x02\x02\x02\u0362\u0364\x05" +
		"J&\x02\u0363\u0362\x03\x02\x02\x02\u0363\u0364\x03\x02\x02\x02\u0364\u0365" +
		"\x03\x02\x02\x02\u0365\u0366\x07\u010E\x02\x02\u0366I\x03\x02\x02\x02" +
		"\u0367\u036C\t\x16\x02\x02\u0368\u0369\x07\xBF\x02\x02\u0369\u036A\x05" +
		"L\'\x02\u036A\u036B\x07\xBB\x02\x02\u036B\u036D\x03\x02\x02\x02\u036C" +
		"\u0368\x03\x02\x02\x02\u036C\u036D\x03\x02\x02\x02\u036D\u036E\x03\x02" +
		"\x02\x02\u036E\u036F\x05L\'\x02\u036FK\x03\x02\x02\x02\u0370\u0371\x07" +
		"z\x02\x02\u0371\u0376\x07W\x02\x02\u0372\u0373\x05\"\x12\x02\u0373\u0374" +
		"\t\x17\x02\x02\u0374\u0376\x03\x02\x02\x02\u0375\u0370\x03\x02\x02\x02" +
		"\u0375\u0372\x03\x02\x02\x02\u0376M\x03\x02\x02\x02\u0377\u0379\x07\xE6" +
		"\x02\x02\u0378\u037A\x07]\x02\x02\u0379\u0378\x03\x02\x02\x02\u0379\u037A" +
		"\x03\x02\x02\x02\u037A\u037B\x03\x02\x02\x02\u037B\u037C\x07\xC0\x02\x02" +
		"\u037C\u0381\x05P)\x02\u037D\u037E\x07\u010F\x02\x02\u037E\u0380\x05P" +
		")\x02\u037F\u037D\x03\x02\x02\x02\u0380\u0383\x03\x02\x02\x02\u0381\u037F" +
		"\x03\x02\x02\x02\u0381\u0382\x03\x02\x02\x02\u0382O\x03\x02\x02\x02\u0383" +
		"\u0381\x03\x02\x02\x02\u0384\u0386\x05\"\x12\x02\u0385\u0387\t\x18\x02" +
		"\x02\u0386\u0385\x03\x02\x02\x02\u0386\u0387\x03\x02\x02\x02\u0387\u038A" +
		"\x03\x02\x02\x02\u0388\u0389\x07;\x02\x02\u0389\u038B\t\x0E\x02\x02\u038A" +
		"\u0388\x03\x02\x02\x02\u038A\u038B\x03\x02\x02\x02\u038BQ\x03\x02\x02" +
		"\x02\u038C\u038E\x05T+\x02\u038D\u038C\x03\x02\x02\x02\u038D\u038E\x03" +
		"\x02\x02\x02\u038E\u038F\x03\x02\x02\x02\u038F\u0395\x05\\/\x02\u0390" +
		"\u0391\x05^0\x02\u0391\u0392\x05\\/\x02\u0392\u0394\x03\x02\x02\x02\u0393" +
		"\u0390\x03\x02\x02\x02\u0394\u0397\x03\x02\x02\x02\u0395\u0393\x03\x02" +
		"\x02\x02\u0395\u0396\x03\x02\x02\x02\u0396\u039F\x03\x02\x02\x02\u0397" +
		"\u0395\x03\x02\x02\x02\u0398\u039E\x05N(\x02\u0399\u039E\x05t;\x02\u039A" +
		"\u039E\x05v<\x02\u039B\u039E\x05x=\x02\u039C\u039E\x05z>\x02\u039D\u0398" +
		"\x03\x02\x02\x02\u039D\u0399\x03\x02\x02\x02\u039D\u039A\x03\x02\x02\x02" +
		"\u039D\u039B\x03\x02\x02\x02\u039D\u039C\x03\x02\x02\x02\u039E\u03A1\x03" +
		"\x02\x02\x02\u039F\u039D\x03\x02\x02\x02\u039F\u03A0\x03\x02\x02\x02\u03A0" +
		"S\x03\x02\x02\x02\u03A1\u039F\x03\x02\x02\x02\u03A2\u03A8\x07\xF8\x02" +
		"\x02\u03A3\u03A4\x05\xF8}\x02\u03A4\u03A5\x07\u0110\x02\x02\u03A5\u03A7" +
		"\x03\x02\x02\x02\u03A6\u03A3\x03\x02\x02\x02\u03A7\u03AA\x03\x02\x02\x02" +
		"\u03A8\u03A6\x03\x02\x02\x02\u03A8\u03A9\x03\x02\x02\x02\u03A9\u03B3\x03" +
		"\x02\x02\x02\u03AA\u03A8\x03\x02\x02\x02\u03AB\u03B0\x05V,\x02\u03AC\u03AD" +
		"\x07\u010F\x02\x02\u03AD\u03AF\x05V,\x02\u03AE\u03AC\x03\x02\x02\x02\u03AF" +
		"\u03B2\x03\x02\x02\x02\u03B0\u03AE\x03\x02\x02\x02\u03B0\u03B1\x03\x02" +
		"\x02\x02\u03B1\u03B4\x03\x02\x02\x02\u03B2\u03B0\x03\x02\x02\x02\u03B3" +
		"\u03AB\x03\x02\x02\x02\u03B3\u03B4\x03\x02\x02\x02\u03B4U\x03\x02\x02" +
		"\x02\u03B5\u03B7\x05\b\x05\x02\u03B6\u03B8\x05\x10\t\x02\u03B7\u03B6\x03" +
		"\x02\x02\x02\u03B7\u03B8\x03\x02\x02\x02\u03B8\u03B9\x03\x02\x02\x02\u03B9" +
		"\u03BF\x07\xBD\x02\x02\u03BA\u03C0\x05> \x02\u03BB\u03BC\x07\u010D\x02" +
		"\x02\u03BC\u03BD\x05|?\x02\u03BD\u03BE\x07\u010E\x02\x02\u03BE\u03C0\x03" +
		"\x02\x02\x02\u03BF\u03BA\x03\x02\x02\x02\u03BF\u03BB\x03\x02\x02\x02\u03C0" +
		"\u03C2\x03\x02\x02\x02\u03C1\u03C3\x05X-\x02\u03C2\u03C1\x03\x02\x02\x02" +
		"\u03C2\u03C3\x03\x02\x02\x02\u03C3\u03C5\x03\x02\x02\x02\u03C4\u03C6\x05" +
		"Z.\x02\u03C5\u03C4\x03\x02\x02\x02\u03C5\u03C6\x03\x02\x02\x02\u03C6W" +
		"\x03\x02\x02\x02\u03C7\u03C8\x07[\x02\x02\u03C8\u03C9\t\x19\x02\x02\u03C9" +
		"\u03CA\x07\"\x02\x02\u03CA\u03CB\x07\xC0\x02\x02\u03CB\u03D0\x05P)\x02" +
		"\u03CC\u03CD\x07\u010F\x02\x02\u03CD\u03CF\x05P)\x02\u03CE\u03CC\x03\x02" +
		"\x02\x02\u03CF\u03D2\x03\x02\x02\x02\u03D0\u03CE\x03\x02\x02\x02\u03D0" +
		"\u03D1\x03\x02\x02\x02\u03D1\u03D3\x03\x02\x02\x02\u03D2\u03D0\x03\x02" +
		"\x02\x02\u03D3\u03D4\x07\xEA\x02\x02\u03D4\u03D5\x05\b\x05\x02\u03D5Y" +
		"\x03\x02\x02\x02\u03D6\u03D7\x07\x17\x02\x02\u03D7\u03DC\x05\b\x05\x02" +
		"\u03D8\u03D9\x07\u010F\x02\x02\u03D9\u03DB\x05\b\x05\x02\u03DA\u03D8\x03" +
		"\x02\x02\x02\u03DB\u03DE\x03\x02\x02\x02\u03DC\u03DA\x03\x02\x02\x02\u03DC" +
		"\u03DD\x03\x02\x02\x02\u03DD\u03DF\x03\x02\x02\x02\u03DE\u03DC\x03\x02" +
		"\x02\x02\u03DF\u03E0\x07\xEA\x02\x02\u03E0\u03E1\x05\b\x05\x02\u03E1\u03E2" +
		"\x07\xEE\x02\x02\u03E2\u03E3\x05*\x16\x02\u03E3\u03E4\x07\xC6\x02\x02" +
		"\u03E4\u03E5\x05*\x16\x02\u03E5[\x03\x02\x02\x02\u03E6\u03E9\x05`1\x02" +
		"\u03E7\u03E9\x05> \x02\u03E8\u03E6\x03\x02\x02\x02\u03E8\u03E7\x03\x02" +
		"\x02\x02\u03E9]\x03\x02\x02\x02\u03EA\u03EC\t\x1A\x02\x02\u03EB\u03ED" +
		"\t\v\x02\x02\u03EC\u03EB\x03\x02\x02\x02\u03EC\u03ED\x03\x02\x02\x02\u03ED" +
		"_\x03\x02\x02\x02\u03EE\u03F0\x07\xE9\x02\x02\u03EF\u03F1\t\x1B\x02\x02" +
		"\u03F0\u03EF\x03\x02\x02\x02\u03F0\u03F1\x03\x02\x02\x02\u03F1\u03F2\x03" +
		"\x02\x02\x02\u03F2\u03F7\x05b2\x02\u03F3\u03F4\x07\u010F\x02\x02\u03F4" +
		"\u03F6\x05b2\x02\u03F5\u03F3\x03\x02\x02\x02\u03F6\u03F9\x03\x02\x02\x02" +
		"\u03F7\u03F5\x03\x02\x02\x02\u03F7\u03F8\x03\x02\x02\x02\u03F8\u03FB\x03" +
		"\x02\x02\x02\u03F9\u03F7\x03\x02\x02\x02\u03FA\u03FC\x05d3\x02\u03FB\u03FA" +
		"\x03\x02\x02\x02\u03FB\u03FC\x03\x02\x02\x02\u03FC\u0406\x03\x02\x02\x02" +
		"\u03FD\u03FE\x07\xCF\x02\x02\u03FE\u0403\x05~@\x02\u03FF\u0400\x07\u010F" +
		"\x02\x02\u0400\u0402\x05~@\x02\u0401\u03FF\x03\x02\x02\x02\u0402\u0405" +
		"\x03\x02\x02\x02\u0403\u0401\x03\x02\x02\x02\u0403\u0404\x03\x02\x02\x02" +
		"\u0404\u0407\x03\x02\x02\x02\u0405\u0403\x03\x02\x02\x02\u0406\u03FD\x03" +
		"\x02\x02\x02\u0406\u0407\x03\x02\x02\x02\u0407\u0409\x03\x02\x02\x02\u0408" +
		"\u040A\x05f4\x02\u0409\u0408\x03\x02\x02\x02\u0409\u040A\x03\x02\x02\x02" +
		"\u040A\u0411\x03\x02\x02\x02\u040B\u0410\x05h5\x02\u040C\u0410\x05j6\x02" +
		"\u040D\u0410\x05l7\x02\u040E\u0410\x05n8\x02\u040F\u040B\x03\x02\x02\x02" +
		"\u040F\u040C\x03\x02\x02\x02\u040F\u040D\x03\x02\x02\x02\u040F\u040E\x03" +
		"\x02\x02\x02\u0410\u0413\x03\x02\x02\x02\u0411\u040F\x03\x02\x02\x02\u0411" +
		"\u0412\x03\x02\x02\x02\u0412\u041D\x03\x02\x02\x02\u0413\u0411\x03\x02" +
		"\x02\x02\u0414\u0415\x07\xB5\x02\x02\u0415\u041A\x05p9\x02\u0416\u0417" +
		"\x07\u010F\x02\x02\u0417\u0419\x05p9\x02\u0418\u0416\x03\x02\x02\x02\u0419" +
		"\u041C\x03\x02\x02\x02\u041A\u0418\x03\x02\x02\x02\u041A\u041B\x03\x02" +
		"\x02\x02\u041B\u041E\x03\x02\x02\x02\u041C\u041A\x03\x02\x02\x02\u041D" +
		"\u0414\x03\x02\x02\x02\u041D\u041E\x03\x02\x02\x02\u041E\u0420\x03\x02" +
		"\x02\x02\u041F\u0421\x05r:\x02\u0420\u041F\x03\x02\x02\x02\u0420\u0421" +
		"\x03\x02\x02\x02\u0421a\x03\x02\x02\x02\u0422\u0427\x05\"\x12\x02\u0423" +
		"\u0425\x07\xBD\x02\x02\u0424\u0423\x03\x02\x02\x02\u0424\u0425\x03\x02" +
		"\x02\x02\u0425\u0426\x03\x02\x02\x02\u0426\u0428\x05\b\x05\x02\u0427\u0424" +
		"\x03\x02\x02\x02\u0427\u0428\x03\x02\x02\x02\u0428c\x03\x02\x02\x02\u0429" +
		"\u042A\x07t\x02\x02\u042A\u042C\x07\x0F\x02\x02\u042B\u0429\x03\x02\x02" +
		"\x02\u042B\u042C\x03\x02\x02\x02\u042C\u042D\x03\x02\x02\x02\u042D\u042E" +
		"\x07\xD7\x02\x02\u042E\u0433\x050\x19\x02\u042F\u0430\x07\u010F\x02\x02" +
		"\u0430\u0432\x050\x19\x02\u0431\u042F\x03\x02\x02\x02\u0432\u0435\x03" +
		"\x02\x02\x02\u0433\u0431\x03\x02\x02\x02\u0433\u0434\x03\x02\x02\x02\u0434" +
		"e\x03\x02\x02\x02\u0435\u0433\x03\x02\x02\x02\u0436\u0437\x07\xF7\x02" +
		"\x02\u0437\u0438\x05\"\x12\x02\u0438g\x03\x02\x02\x02\u0439\u043A\x07" +
		"\xEB\x02\x02\u043A\u043B\x07\xF8\x02\x02\u043B\u043C\x05\"\x12\x02\u043C" +
		"i\x03\x02\x02\x02\u043D\u043E\x07\xC3\x02\x02\u043E\u0440\x07\xC0\x02" +
		"\x02\u043F\u0441\x07\xDF\x02\x02\u0440\u043F\x03\x02\x02\x02\u0440\u0441" +
		"\x03\x02\x02\x02\u0441\u0442\x03\x02\x02\x02\u0442\u0443\x05\"\x12\x02" +
		"\u0443k\x03\x02\x02\x02\u0444\u0445\x07\xD1\x02\x02\u0445\u0446\x07\xC0" +
		"\x02\x02\u0446\u0447\x05$\x13\x02\u0447m\x03\x02\x02\x02\u0448\u0449\x07" +
		"\xD2\x02\x02\u0449\u044A\x05\"\x12\x02\u044Ao\x03\x02\x02\x02\u044B\u044C" +
		"\x05\b\x05\x02\u044C\u044D\x07\xBD\x02\x02\u044D\u044E\x05H%\x02\u044E" +
		"q\x03\x02\x02\x02\u044F\u045B\x07\x9A\x02\x02\u0450\u045A\x05\b\x05\x02" +
		"\u0451\u045A\x07\xA1\x02\x02\u0452\u045A\x07\xC0\x02\x02\u0453\u045A\x07" +
		"\xA7\x02\x02\u0454\u045A\x07\xB9\x02\x02\u0455\u045A\x07\x8B\x02\x02\u0456" +
		"\u045A\x07\x90\x02\x02\u0457\u045A\x07\xF2\x02\x02\u0458\u045A\x05\x1A" +
		"\x0E\x02\u0459\u0450\x03\x02\x02\x02\u0459\u0451\x03\x02\x02\x02\u0459" +
		"\u0452\x03\x02\x02\x02\u0459\u0453\x03\x02\x02\x02\u0459\u0454\x03\x02" +
		"\x02\x02\u0459\u0455\x03\x02\x02\x02\u0459\u0456\x03\x02\x02\x02\u0459" +
		"\u0457\x03\x02\x02\x02\u0459\u0458\x03\x02\x02\x02\u045A\u045D\x03\x02" +
		"\x02\x02\u045B\u0459\x03\x02\x02\x02\u045B\u045C\x03\x02\x02\x02\u045C" +
		"s\x03\x02\x02\x02\u045D\u045B\x03\x02\x02\x02\u045E\u045F\x07\x9E\x02" +
		"\x02\u045F\u0460\x05\"\x12\x02\u0460\u0461\t\x1C\x02\x02\u0461u\x03\x02" +
		"\x02\x02\u0462\u0463\x07\x84\x02\x02\u0463\u0468\t\x1D\x02\x02\u0464\u0466" +
		"\x05\"\x12\x02\u0465\u0467\x07F\x02\x02\u0466\u0465\x03\x02\x02\x02\u0466" +
		"\u0467\x03\x02\x02\x02\u0467\u0469\x03\x02\x02\x02\u0468\u0464\x03\x02" +
		"\x02\x02\u0468\u0469\x03\x02\x02\x02\u0469\u046A\x03\x02\x02\x02\u046A" +
		"\u046E\t\x1C\x02\x02\u046B\u046F\x07>\x02\x02\u046C\u046D\x07\xF8\x02" +
		"\x02\u046D\u046F\x07c\x02\x02\u046E\u046B\x03\x02\x02\x02\u046E\u046C" +
		"\x03\x02\x02\x02\u046Fw\x03\x02\x02\x02\u0470\u0471\x07\xCE\x02\x02\u0471" +
		"\u047B\x07\xF3\x02\x02\u0472\u0473\x07\xE3\x02\x02\u0473\u0478\x05\n\x06" +
		"\x02\u0474\u0475\x07\u010F\x02\x02\u0475\u0477\x05\n\x06\x02\u0476\u0474" +
		"\x03\x02\x02\x02\u0477\u047A\x03\x02\x02\x02\u0478\u0476\x03\x02\x02\x02" +
		"\u0478\u0479\x03\x02\x02\x02\u0479\u047C\x03\x02\x02\x02\u047A\u0478\x03" +
		"\x02\x02\x02\u047B\u0472\x03\x02\x02\x02\u047B\u047C\x03\x02\x02\x02\u047C" +
		"\u0482\x03\x02\x02\x02\u047D\u0483\x07\xE1\x02\x02\u047E\u047F\x07l\x02" +
		"\x02\u047F\u0483\x05\"\x12\x02\u0480\u0481\x07^\x02\x02\u0481\u0483\x07" +
		"3\x02\x02\u0482\u047D\x03\x02\x02\x02\u0482\u047E\x03\x02\x02\x02\u0482" +
		"\u0480\x03\x02\x02\x02\u0482\u0483\x03\x02\x02\x02\u0483y\x03\x02\x02" +
		"\x02\u0484\u0489\x07\xF8\x02\x02\u0485\u0486\x07O\x02\x02\u0486\u048A" +
		"\x07>\x02\x02\u0487\u0488\x07\xC2\x02\x02\u0488\u048A\x07\u0107\x02\x02" +
		"\u0489\u0485\x03\x02\x02\x02\u0489\u0487\x03\x02\x02\x02\u048A\u048D\x03" +
		"\x02\x02\x02\u048B\u048C\x07w\x02\x02\u048C\u048E\x05\b\x05\x02\u048D" +
		"\u048B\x03\x02\x02\x02\u048D\u048E\x03\x02\x02\x02\u048E{\x03\x02\x02" +
		"\x02\u048F\u0490\x07\xF4\x02\x02\u0490\u0491\x05$\x13\x02\u0491}\x03\x02" +
		"\x02\x02\u0492\u0496\x05\x86D\x02\u0493\u0495\x05\x80A\x02\u0494\u0493" +
		"\x03\x02\x02\x02\u0495\u0498\x03\x02\x02\x02\u0496\u0494\x03\x02\x02\x02" +
		"\u0496\u0497\x03\x02\x02\x02\u0497\x7F\x03\x02\x02\x02\u0498\u0496\x03" +
		"\x02\x02\x02\u0499\u049A\t\x1E\x02\x02\u049A\u049B\x07\x07\x02\x02\u049B" +
		"\u04BD\x05\x86D\x02\u049C\u049D\x07y\x02\x02\u049D\u049E\x07\x8E\x02\x02" +
		"\u049E\u04BD\x05\x86D\x02\u049F\u04A1\x07\x9C\x02\x02\u04A0\u04A2\x05" +
		"\x82B\x02\u04A1\u04A0\x03\x02\x02\x02\u04A1\u04A2\x03\x02\x02\x02\u04A2" +
		"\u04A3\x03\x02\x02\x02\u04A3\u04A4\x07\x8E\x02\x02\u04A4\u04BD\x05\x86" +
		"D\x02\u04A5\u04A7\x05\x84C\x02\u04A6\u04A5\x03\x02\x02\x02\u04A6\u04A7" +
		"\x03\x02\x02\x02\u04A7\u04A9\x03\x02\x02\x02\u04A8\u04AA\x05\x82B\x02" +
		"\u04A9\u04A8\x03\x02\x02\x02\u04A9\u04AA\x03\x02\x02\x02\u04AA\u04AB\x03" +
		"\x02\x02\x02\u04AB\u04AC\x07\x8E\x02\x02\u04AC\u04B0\x05\x86D\x02\u04AD" +
		"\u04AF\x05\x80A\x02\u04AE\u04AD\x03\x02\x02\x02\u04AF\u04B2\x03\x02\x02" +
		"\x02\u04B0\u04AE\x03\x02\x02\x02\u04B0\u04B1\x03\x02\x02\x02\u04B1\u04B4" +
		"\x03\x02\x02\x02\u04B2\u04B0\x03\x02\x02\x02\u04B3\u04B5\x05\x84C\x02" +
		"\u04B4\u04B3\x03\x02\x02\x02\u04B4\u04B5\x03\x02\x02\x02\u04B5\u04BA\x03" +
		"\x02\x02\x02\u04B6\u04B7\x07\xE4\x02\x02\u04B7\u04BB\x05\"\x12\x02\u04B8" +
		"\u04B9\x07\xB2\x02\x02\u04B9\u04BB\x05\x10\t\x02\u04BA\u04B6\x03\x02\x02" +
		"\x02\u04BA\u04B8\x03\x02\x02\x02\u04BB\u04BD\x03\x02\x02\x02\u04BC\u0499" +
		"\x03\x02\x02\x02\u04BC\u049C\x03\x02\x02\x02\u04BC\u049F\x03\x02\x02\x02" +
		"\u04BC\u04A6\x03\x02\x02\x02\u04BD\x81\x03\x02\x02\x02\u04BE\u04C4\x07" +
		"\x8C\x02\x02\u04BF\u04C1\t\x1F\x02\x02\u04C0\u04C2\x07\x9F\x02\x02\u04C1" +
		"\u04C0\x03\x02\x02\x02\u04C1\u04C2\x03\x02\x02\x02\u04C2\u04C4\x03\x02" +
		"\x02\x02\u04C3\u04BE\x03\x02\x02\x02\u04C3\u04BF\x03\x02\x02\x02\u04C4" +
		"\x83\x03\x02\x02\x02\u04C5\u04C6\x07\xA1\x02\x02\u04C6\u04C7\x07\xC0\x02" +
		"\x02\u04C7\u04C8\x05:\x1E\x02\u04C8\x85\x03\x02\x02\x02\u04C9\u04CB\x05" +
		"\x8AF\x02\u04CA\u04CC\x05\x88E\x02\u04CB\u04CA\x03\x02\x02\x02\u04CB\u04CC" +
		"\x03\x02\x02\x02\u04CC\u04D0\x03\x02\x02\x02\u04CD\u04CF\x05\x98M\x02" +
		"\u04CE\u04CD\x03\x02\x02\x02\u04CF\u04D2\x03\x02\x02\x02\u04D0\u04CE";
	private static readonly _serializedATNSegment3: string =
		"\x03\x02\x02\x02\u04D0\u04D1\x03\x02\x02\x02\u04D1\x87\x03\x02\x02\x02" +
		"\u04D2\u04D0\x03\x02\x02\x02\u04D3\u04D5\x07\xBD\x02\x02\u04D4\u04D3\x03" +
		"\x02\x02\x02\u04D4\u04D5\x03\x02\x02\x02\u04D5\u04D6\x03\x02\x02\x02\u04D6" +
		"\u04D8\x05\b\x05\x02\u04D7\u04D9\x05\x10\t\x02\u04D8\u04D7\x03\x02\x02" +
		"\x02\u04D8\u04D9\x03\x02\x02\x02\u04D9\x89\x03\x02\x02\x02\u04DA\u04DD" +
		"\x05\f\x07\x02\u04DB\u04DE\x054\x1B\x02\u04DC\u04DE\x05> \x02\u04DD\u04DB" +
		"\x03\x02\x02\x02\u04DD\u04DC\x03\x02\x02\x02\u04DD\u04DE\x03\x02\x02\x02" +
		"\u04DE\u04E2\x03\x02\x02\x02\u04DF\u04E1\x05\x8EH\x02\u04E0\u04DF\x03" +
		"\x02\x02\x02\u04E1\u04E4\x03\x02\x02\x02\u04E2\u04E0\x03\x02\x02\x02\u04E2" +
		"\u04E3\x03\x02\x02\x02\u04E3\u04F3\x03\x02\x02\x02\u04E4\u04E2\x03\x02" +
		"\x02\x02\u04E5\u04E7\x07\x92\x02\x02\u04E6\u04E5\x03\x02\x02\x02\u04E6" +
		"\u04E7\x03\x02\x02\x02\u04E7\u04E8\x03\x02\x02\x02\u04E8\u04F3\x05> \x02" +
		"\u04E9\u04F3\x05\x8CG\x02\u04EA\u04F3\x05\x90I\x02\u04EB\u04EE\x07\u010D" +
		"\x02\x02\u04EC\u04EF\x05~@\x02\u04ED\u04EF\x05|?\x02\u04EE\u04EC\x03\x02" +
		"\x02\x02\u04EE\u04ED\x03\x02\x02\x02\u04EF\u04F0\x03\x02\x02\x02\u04F0" +
		"\u04F1\x07\u010E\x02\x02\u04F1\u04F3\x03\x02\x02\x02\u04F2\u04DA\x03\x02" +
		"\x02\x02\u04F2\u04E6\x03\x02\x02\x02\u04F2\u04E9\x03\x02\x02\x02\u04F2" +
		"\u04EA\x03\x02\x02\x02\u04F2\u04EB\x03\x02\x02\x02\u04F3\x8B\x03\x02\x02" +
		"\x02\u04F4\u04FA\x07\xEC\x02\x02\u04F5\u04F6\x07\u010D\x02\x02\u04F6\u04F7" +
		"\x05\"\x12\x02\u04F7\u04F8\x07\u010E\x02\x02\u04F8\u04FB\x03\x02\x02\x02" +
		"\u04F9\u04FB\x05> \x02\u04FA\u04F5\x03\x02\x02\x02\u04FA\u04F9\x03\x02" +
		"\x02\x02\u04FB\u04FD\x03\x02\x02\x02\u04FC\u04FE\x07\u010C\x02\x02\u04FD" +
		"\u04FC\x03\x02\x02\x02\u04FD\u04FE\x03\x02\x02\x02\u04FE\x8D\x03\x02\x02" +
		"\x02\u04FF\u0501\t \x02\x02\u0500\u0502\x07\xCE\x02\x02\u0501\u0500\x03" +
		"\x02\x02\x02\u0501\u0502\x03\x02\x02\x02\u0502\u0503\x03\x02\x02\x02\u0503" +
		"\u052C\x05\x1A\x0E\x02\u0504\u0506\x07\xAA\x02\x02\u0505\u0507\x07\u0107" +
		"\x02\x02\u0506\u0505\x03\x02\x02\x02\u0506\u0507\x03\x02\x02\x02\u0507" +
		"\u0508\x03\x02\x02\x02\u0508\u050B\x05\x1A\x0E\x02\u0509\u050A\x07\u0107" +
		"\x02\x02\u050A\u050C\x05\x1A\x0E\x02\u050B\u0509\x03\x02\x02\x02\u050B" +
		"\u050C\x03\x02\x02\x02\u050C\u052C\x03\x02\x02\x02\u050D\u050E\x07\xBD" +
		"\x02\x02\u050E\u0511\x07\xE3\x02\x02\u050F\u0512\x05\b\x05\x02\u0510\u0512" +
		"\x07\xAF\x02\x02\u0511\u050F\x03\x02\x02\x02\u0511\u0510\x03\x02\x02\x02" +
		"\u0512\u0513\x03\x02\x02\x02\u0513\u0519\x05*\x16\x02\u0514\u0515\x05" +
		"&\x14\x02\u0515\u0516\x05*\x16\x02\u0516\u0518\x03\x02\x02\x02\u0517\u0514" +
		"\x03\x02\x02\x02\u0518\u051B\x03\x02\x02\x02\u0519\u0517\x03\x02\x02\x02" +
		"\u0519\u051A\x03\x02\x02\x02\u051A\u052C\x03\x02\x02\x02\u051B\u0519\x03" +
		"\x02\x02\x02\u051C\u051D\x07\xB3\x02\x02\u051D\u0520\x07\xBF\x02\x02\u051E" +
		"\u0521\x05\b\x05\x02\u051F\u0521\x07\xAF\x02\x02\u0520\u051E\x03\x02\x02" +
		"\x02\u0520\u051F\x03\x02\x02\x02\u0521\u0522\x03\x02\x02\x02\u0522\u0528" +
		"\x05*\x16\x02\u0523\u0524\x05&\x14\x02\u0524\u0525\x05*\x16\x02\u0525" +
		"\u0527\x03\x02\x02\x02\u0526\u0523\x03\x02\x02\x02\u0527\u052A\x03\x02" +
		"\x02\x02\u0528\u0526\x03\x02\x02\x02\u0528\u0529\x03\x02\x02\x02\u0529" +
		"\u052C\x03\x02\x02\x02\u052A\u0528\x03\x02\x02\x02\u052B\u04FF\x03\x02" +
		"\x02\x02\u052B\u0504\x03\x02\x02\x02\u052B\u050D\x03\x02\x02\x02\u052B" +
		"\u051C\x03\x02\x02\x02\u052C\x8F\x03\x02\x02\x02\u052D\u052E\t!\x02\x02" +
		"\u052E\u052F\x07\u010D\x02\x02\u052F\u0534\x056\x1C\x02\u0530\u0531\x07" +
		"\u010F\x02\x02\u0531\u0533\x056\x1C\x02\u0532\u0530\x03\x02\x02\x02\u0533" +
		"\u0536\x03\x02\x02\x02\u0534\u0532\x03\x02\x02\x02\u0534\u0535\x03\x02" +
		"\x02\x02\u0535\u0538\x03\x02\x02\x02\u0536\u0534\x03\x02\x02\x02\u0537" +
		"\u0539\x05\x92J\x02\u0538\u0537\x03\x02\x02\x02\u0538\u0539\x03\x02\x02" +
		"\x02\u0539\u053A\x03\x02\x02\x02\u053A\u053C\x07\u010E\x02\x02\u053B\u053D" +
		"\x07\u010C\x02\x02\u053C\u053B\x03\x02\x02\x02\u053C\u053D\x03\x02\x02" +
		"\x02\u053D\x91\x03\x02\x02\x02\u053E\u0552\x07\x11\x02\x02\u053F\u0540" +
		"\x07\u010D\x02\x02\u0540\u0545\x05\x94K\x02\u0541\u0542\x07\u010F\x02" +
		"\x02\u0542\u0544\x05\x94K\x02\u0543\u0541\x03\x02\x02\x02\u0544\u0547" +
		"\x03\x02\x02\x02\u0545\u0543\x03\x02\x02\x02\u0545\u0546\x03\x02\x02\x02" +
		"\u0546\u0548\x03\x02\x02\x02\u0547\u0545\x03\x02\x02\x02\u0548\u0549\x07" +
		"\u010E\x02\x02\u0549\u0553\x03\x02\x02\x02\u054A\u054F\x05\x94K\x02\u054B" +
		"\u054C\x07\u010F\x02\x02\u054C\u054E\x05\x94K\x02\u054D\u054B\x03\x02" +
		"\x02\x02\u054E\u0551\x03\x02\x02\x02\u054F\u054D\x03\x02\x02\x02\u054F" +
		"\u0550\x03\x02\x02\x02\u0550\u0553\x03\x02\x02\x02\u0551\u054F\x03\x02" +
		"\x02\x02\u0552\u053F\x03\x02\x02\x02\u0552\u054A\x03\x02\x02\x02\u0553" +
		"\x93\x03\x02\x02\x02\u0554\u0556\x077\x02\x02\u0555\u0557\x07E\x02\x02" +
		"\u0556\u0555\x03\x02\x02\x02\u0556\u0557\x03\x02\x02\x02\u0557\u0558\x03" +
		"\x02\x02\x02\u0558\u0559\x07\u0104\x02\x02\u0559\u056B\x05\x92J\x02\u055A" +
		"\u0568\x05\b\x05\x02\u055B\u055C\x07\xCE\x02\x02\u055C\u0569\x07@\x02" +
		"\x02\u055D\u055E\x07E\x02\x02\u055E\u0561\x07\u0104\x02\x02\u055F\u0561" +
		"\x05\x12\n\x02\u0560\u055D\x03\x02\x02\x02\u0560\u055F\x03\x02\x02\x02" +
		"\u0561\u0565\x03\x02\x02\x02\u0562\u0564\x05\x96L\x02\u0563\u0562\x03" +
		"\x02\x02\x02\u0564\u0567\x03\x02\x02\x02\u0565\u0563\x03\x02\x02\x02\u0565" +
		"\u0566\x03\x02\x02\x02\u0566\u0569\x03\x02\x02\x02\u0567\u0565\x03\x02" +
		"\x02\x02\u0568\u055B\x03\x02\x02\x02\u0568\u0560\x03\x02\x02\x02\u0568" +
		"\u0569\x03\x02\x02\x02\u0569\u056B\x03\x02\x02\x02\u056A\u0554\x03\x02" +
		"\x02\x02\u056A\u055A\x03\x02\x02\x02\u056B\x95\x03\x02\x02\x02\u056C\u056D" +
		"\x07E\x02\x02\u056D\u057F\x07\u0104\x02\x02\u056E\u056F\x07\xC6\x02\x02" +
		"\u056F\u057F\x05*\x16\x02\u0570\u057F\x07\xCC\x02\x02\u0571\u057F\x07" +
		"%\x02\x02\u0572\u057F\x07.\x02\x02\u0573\u057F\x07\xF8\x02\x02\u0574\u057F" +
		"\x07n\x02\x02\u0575\u057F\x07\b\x02\x02\u0576\u057F\x07\xE2\x02\x02\u0577" +
		"\u057F\x07\x1E\x02\x02\u0578\u057F\x07\x1C\x02\x02\u0579\u057F\x07\xE4" +
		"\x02\x02\u057A\u057F\x07\xF0\x02\x02\u057B\u057F\x07\xCD\x02\x02\u057C" +
		"\u057F\x07e\x02\x02\u057D\u057F\x07\u0107\x02\x02\u057E\u056C\x03\x02" +
		"\x02\x02\u057E\u056E\x03\x02\x02\x02\u057E\u0570\x03\x02\x02\x02\u057E" +
		"\u0571\x03\x02\x02\x02\u057E\u0572\x03\x02\x02\x02\u057E\u0573\x03\x02" +
		"\x02\x02\u057E\u0574\x03\x02\x02\x02\u057E\u0575\x03\x02\x02\x02\u057E" +
		"\u0576\x03\x02\x02\x02\u057E\u0577\x03\x02\x02\x02\u057E\u0578\x03\x02" +
		"\x02\x02\u057E\u0579\x03\x02\x02\x02\u057E\u057A\x03\x02\x02\x02\u057E" +
		"\u057B\x03\x02\x02\x02\u057E\u057C\x03\x02\x02\x02\u057E\u057D\x03\x02" +
		"\x02\x02\u057F\x97\x03\x02\x02\x02\u0580\u0585\x05\x9AN\x02\u0581\u0585" +
		"\x05\x9CO\x02\u0582\u0583\x07\x97\x02\x02\u0583\u0585\x05\x1A\x0E\x02" +
		"\u0584\u0580\x03\x02\x02\x02\u0584\u0581\x03\x02\x02\x02\u0584\u0582\x03" +
		"\x02\x02\x02\u0585\u0587\x03\x02\x02\x02\u0586\u0588\x05\b\x05\x02\u0587" +
		"\u0586\x03\x02\x02\x02\u0587\u0588\x03\x02\x02\x02\u0588\x99\x03\x02\x02" +
		"\x02\u0589\u058B\x07\xA2\x02\x02\u058A\u058C\x07\u0107\x02\x02\u058B\u058A" +
		"\x03\x02\x02\x02\u058B\u058C\x03\x02\x02\x02\u058C\u058D\x03\x02\x02\x02" +
		"\u058D\u058E\x07\u010D\x02\x02\u058E\u0593\x05b2\x02\u058F\u0590\x07\u010F" +
		"\x02\x02\u0590\u0592\x05b2\x02\u0591\u058F\x03\x02\x02\x02\u0592\u0595" +
		"\x03\x02\x02\x02\u0593\u0591\x03\x02\x02\x02\u0593\u0594\x03\x02\x02\x02" +
		"\u0594\u0596\x03\x02\x02\x02\u0595\u0593\x03\x02\x02\x02\u0596\u0597\x07" +
		"\xCE\x02\x02\u0597\u0598\x05\xA0Q\x02\u0598\u0599\x07\xD3\x02\x02\u0599" +
		"\u059A\x07\u010D\x02\x02\u059A\u059F\x05b2\x02\u059B\u059C\x07\u010F\x02" +
		"\x02\u059C\u059E\x05b2\x02\u059D\u059B\x03\x02\x02\x02\u059E\u05A1\x03" +
		"\x02\x02\x02\u059F\u059D\x03\x02\x02\x02\u059F\u05A0\x03\x02\x02\x02\u05A0" +
		"\u05A2\x03\x02\x02\x02\u05A1\u059F\x03\x02\x02\x02\u05A2\u05A3\x07\u010E" +
		"\x02\x02\u05A3\u05A4\x07\u010E\x02\x02\u05A4\x9B\x03\x02\x02\x02\u05A5" +
		"\u05A8\x07\xB1\x02\x02\u05A6\u05A7\t\"\x02\x02\u05A7\u05A9\x07;\x02\x02" +
		"\u05A8\u05A6\x03\x02\x02\x02\u05A8\u05A9\x03\x02\x02\x02\u05A9\u05AA\x03" +
		"\x02\x02\x02\u05AA\u05AB\x07\u010D\x02\x02\u05AB\u05AC\x05\xA0Q\x02\u05AC" +
		"\u05AD\x07\xCE\x02\x02\u05AD\u05AE\x05\xA0Q\x02\u05AE\u05AF\x07\xD3\x02" +
		"\x02\u05AF\u05B0\x07\u010D\x02\x02\u05B0\u05B5\x05\x9EP\x02\u05B1\u05B2" +
		"\x07\u010F\x02\x02\u05B2\u05B4\x05\x9EP\x02\u05B3\u05B1\x03\x02\x02\x02" +
		"\u05B4\u05B7\x03\x02\x02\x02\u05B5\u05B3\x03\x02\x02\x02\u05B5\u05B6\x03" +
		"\x02\x02\x02\u05B6\u05B8\x03\x02\x02\x02\u05B7\u05B5\x03\x02\x02\x02\u05B8" +
		"\u05B9\x07\u010E\x02\x02\u05B9\u05BA\x07\u010E\x02\x02\u05BA\x9D\x03\x02" +
		"\x02\x02\u05BB\u05BE\x05\xA0Q\x02\u05BC\u05BD\x07\xBD\x02\x02\u05BD\u05BF" +
		"\x05\"\x12\x02\u05BE\u05BC\x03\x02\x02\x02\u05BE\u05BF\x03\x02\x02\x02" +
		"\u05BF\x9F\x03\x02\x02\x02\u05C0\u05C3\x05\n\x06\x02\u05C1\u05C3\x05\x10" +
		"\t\x02\u05C2\u05C0\x03\x02\x02\x02\u05C2\u05C1\x03\x02\x02\x02\u05C3\xA1" +
		"\x03\x02\x02\x02\u05C4\u05CB\x05R*\x02\u05C5\u05CB\x05\xA6T\x02\u05C6" +
		"\u05CB\x05\xA8U\x02\u05C7\u05CB\x05\xB0Y\x02\u05C8\u05CB\x05\xB6\\\x02" +
		"\u05C9\u05CB\x05\xBE`\x02\u05CA\u05C4\x03\x02\x02\x02\u05CA\u05C5\x03" +
		"\x02\x02\x02\u05CA\u05C6\x03\x02\x02\x02\u05CA\u05C7\x03\x02\x02\x02\u05CA" +
		"\u05C8\x03\x02\x02\x02\u05CA\u05C9\x03\x02\x02\x02\u05CB\xA3\x03\x02\x02" +
		"\x02\u05CC\u05D2\x05\f\x07\x02\u05CD\u05CF\t \x02\x02\u05CE\u05D0\x07" +
		"\xCE\x02\x02\u05CF\u05CE\x03\x02\x02\x02\u05CF\u05D0\x03\x02\x02\x02\u05D0" +
		"\u05D1\x03\x02\x02\x02\u05D1\u05D3\x05\x1A\x0E\x02\u05D2\u05CD\x03\x02" +
		"\x02\x02\u05D2\u05D3\x03\x02\x02\x02\u05D3\u05D7\x03\x02\x02\x02\u05D4" +
		"\u05D7\x05> \x02\u05D5\u05D7\x05\x8CG\x02\u05D6\u05CC\x03\x02\x02\x02" +
		"\u05D6\u05D4\x03\x02\x02\x02\u05D6\u05D5\x03\x02\x02\x02\u05D7\u05DC\x03" +
		"\x02\x02\x02\u05D8\u05DA\x07\xBD\x02\x02\u05D9\u05D8\x03\x02\x02\x02\u05D9" +
		"\u05DA\x03\x02\x02\x02\u05DA\u05DB\x03\x02\x02\x02\u05DB\u05DD\x05\b\x05" +
		"\x02\u05DC\u05D9\x03\x02\x02\x02\u05DC\u05DD\x03\x02\x02\x02\u05DD\xA5" +
		"\x03\x02\x02\x02\u05DE\u05DF\x07\xD5\x02\x02\u05DF\u05E0\x07\xD7\x02\x02" +
		"\u05E0\u05E2\x05\xA4S\x02\u05E1\u05E3\x05\x10\t\x02\u05E2\u05E1\x03\x02" +
		"\x02\x02\u05E2\u05E3\x03\x02\x02\x02\u05E3\u05E6\x03\x02\x02\x02\u05E4" +
		"\u05E7\x05|?\x02\u05E5\u05E7\x05R*\x02\u05E6\u05E4\x03\x02\x02\x02\u05E6" +
		"\u05E5\x03\x02\x02\x02\u05E7\u05E9\x03\x02\x02\x02\u05E8\u05EA\x05\xBA" +
		"^\x02\u05E9\u05E8\x03\x02\x02\x02\u05E9\u05EA\x03\x02\x02\x02\u05EA\u05EC" +
		"\x03\x02\x02\x02\u05EB\u05ED\x05\xBC_\x02\u05EC\u05EB\x03\x02\x02\x02" +
		"\u05EC\u05ED\x03\x02\x02\x02\u05ED\xA7\x03\x02\x02\x02\u05EE\u05EF\x07" +
		"\xD5\x02\x02\u05EF\u0602\t#\x02\x02\u05F0\u05F2\x05\xACW\x02\u05F1\u05F0" +
		"\x03\x02\x02\x02\u05F2\u05F3\x03\x02\x02\x02\u05F3\u05F1\x03\x02\x02\x02" +
		"\u05F3\u05F4\x03\x02\x02\x02\u05F4\u0603\x03\x02\x02\x02\u05F5\u05F7\x05" +
		"\xAAV\x02\u05F6\u05F5\x03\x02\x02\x02\u05F7\u05F8\x03\x02\x02\x02\u05F8" +
		"\u05F6\x03\x02\x02\x02\u05F8\u05F9\x03\x02\x02\x02\u05F9\u0600\x03\x02" +
		"\x02\x02\u05FA\u05FC\x07\xCB\x02\x02\u05FB\u05FD\x05\xACW\x02\u05FC\u05FB" +
		"\x03\x02\x02\x02\u05FD\u05FE\x03\x02\x02\x02\u05FE\u05FC\x03\x02\x02\x02" +
		"\u05FE\u05FF\x03\x02\x02\x02\u05FF\u0601\x03\x02\x02\x02\u0600\u05FA\x03" +
		"\x02\x02\x02\u0600\u0601\x03\x02\x02\x02\u0601\u0603\x03\x02\x02\x02\u0602" +
		"\u05F1\x03\x02\x02\x02\u0602\u05F6\x03\x02\x02\x02\u0603\u0604\x03\x02" +
		"\x02\x02\u0604\u0605\x05R*\x02\u0605\xA9\x03\x02\x02\x02\u0606\u0607\x07" +
		"\xF6\x02\x02\u0607\u0608\x05\"\x12\x02\u0608\u060A\x07\xED\x02\x02\u0609" +
		"\u060B\x05\xACW\x02\u060A\u0609\x03\x02\x02\x02\u060B\u060C\x03\x02\x02" +
		"\x02\u060C\u060A\x03\x02\x02\x02\u060C\u060D\x03\x02\x02\x02\u060D\xAB" +
		"\x03\x02\x02\x02\u060E\u060F\x07\xD7\x02\x02\u060F\u0611\x05\f\x07\x02" +
		"\u0610\u0612\x05\b\x05\x02\u0611\u0610\x03\x02\x02\x02\u0611\u0612\x03" +
		"\x02\x02\x02\u0612\u0614\x03\x02\x02\x02\u0613\u0615\x05\x10\t\x02\u0614" +
		"\u0613\x03\x02\x02\x02\u0614\u0615\x03\x02\x02\x02\u0615\u0618\x03\x02" +
		"\x02\x02\u0616\u0617\x07\xF4\x02\x02\u0617\u0619\x05\xAEX\x02\u0618\u0616" +
		"\x03\x02\x02\x02\u0618\u0619\x03\x02\x02\x02\u0619\u061B\x03\x02\x02\x02" +
		"\u061A\u061C\x05\xBC_\x02\u061B\u061A\x03\x02\x02\x02\u061B\u061C\x03" +
		"\x02\x02\x02\u061C\xAD\x03\x02\x02\x02\u061D\u061E\x07\u010D\x02\x02\u061E" +
		"\u061F\x05$\x13\x02\u061F\u0620\x07\u010E\x02\x02\u0620\u0627\x03\x02" +
		"\x02\x02\u0621\u0627\x05> \x02\u0622\u0624\x05\n\x06\x02\u0623\u0625\x05" +
		"4\x1B\x02\u0624\u0623\x03\x02\x02\x02\u0624\u0625\x03\x02\x02\x02\u0625" +
		"\u0627\x03\x02\x02\x02\u0626\u061D\x03\x02\x02\x02\u0626\u0621\x03\x02" +
		"\x02\x02\u0626\u0622\x03\x02\x02\x02\u0627\xAF\x03\x02\x02\x02\u0628\u0629" +
		"\x07\xF3\x02\x02\u0629\u062A\x05\xA4S\x02\u062A\u0634\x05\xB2Z\x02\u062B" +
		"\u062C\x07\xCF\x02\x02\u062C\u0631\x05~@\x02\u062D\u062E\x07\u010F\x02" +
		"\x02\u062E\u0630\x05~@\x02\u062F\u062D\x03\x02\x02\x02\u0630\u0633\x03" +
		"\x02\x02\x02\u0631\u062F\x03\x02\x02\x02\u0631\u0632\x03\x02\x02\x02\u0632" +
		"\u0635\x03\x02\x02\x02\u0633\u0631\x03\x02\x02\x02\u0634\u062B\x03\x02" +
		"\x02\x02\u0634\u0635\x03\x02\x02\x02\u0635\u0637\x03\x02\x02\x02\u0636" +
		"\u0638\x05\xB8]\x02\u0637\u0636\x03\x02\x02\x02\u0637\u0638\x03\x02\x02" +
		"\x02\u0638\u063A\x03\x02\x02\x02\u0639\u063B\x05\xBA^\x02\u063A\u0639" +
		"\x03\x02\x02\x02\u063A\u063B\x03\x02\x02\x02\u063B\u063D\x03\x02\x02\x02" +
		"\u063C\u063E\x05\xBC_\x02\u063D\u063C\x03\x02\x02\x02\u063D\u063E\x03" +
		"\x02\x02\x02\u063E\xB1\x03\x02\x02\x02\u063F\u0640\x07\xEA\x02\x02\u0640" +
		"\u0645\x05\xB4[\x02\u0641\u0642\x07\u010F\x02\x02\u0642\u0644\x05\xB4" +
		"[\x02\u0643\u0641\x03\x02\x02\x02\u0644\u0647\x03\x02\x02\x02\u0645\u0643" +
		"\x03\x02\x02\x02\u0645\u0646\x03\x02\x02\x02\u0646\xB3\x03\x02\x02\x02" +
		"\u0647\u0645\x03\x02\x02\x02\u0648\u064B\x05\n\x06\x02\u0649\u064B\x05" +
		"\x10\t\x02\u064A\u0648\x03\x02\x02\x02\u064A\u0649\x03\x02\x02\x02\u064B" +
		"\u064C\x03\x02\x02\x02\u064C\u064D\x07\u0118\x02\x02\u064D\u064E\x05\"" +
		"\x12\x02\u064E\xB5\x03\x02\x02\x02\u064F\u0651\x07\xC7\x02\x02\u0650\u0652" +
		"\x07\xCF\x02\x02\u0651\u0650\x03\x02\x02\x02\u0651\u0652\x03\x02\x02\x02" +
		"\u0652\u0653\x03\x02\x02\x02\u0653\u0655\x05\xA4S\x02\u0654\u0656\x05" +
		"\xB8]\x02\u0655\u0654\x03\x02\x02\x02\u0655\u0656\x03\x02\x02\x02\u0656" +
		"\u0658\x03\x02\x02\x02\u0657\u0659\x05\xBA^\x02\u0658\u0657\x03\x02\x02" +
		"\x02\u0658\u0659\x03\x02\x02\x02\u0659\u065B\x03\x02\x02\x02\u065A\u065C" +
		"\x05\xBC_\x02\u065B\u065A\x03\x02\x02\x02\u065B\u065C\x03\x02\x02\x02" +
		"\u065C\xB7\x03\x02\x02\x02\u065D\u0662\x07\xF7\x02\x02\u065E\u065F\x07" +
		"z\x02\x02\u065F\u0660\x07\xE3\x02\x02\u0660\u0663\x050\x19\x02\u0661\u0663" +
		"\x05\"\x12\x02\u0662\u065E\x03\x02\x02\x02\u0662\u0661\x03\x02\x02\x02" +
		"\u0663\xB9\x03\x02\x02\x02\u0664\u0665\t$\x02\x02\u0665\u0666\x05$\x13" +
		"\x02\u0666\u0667\x05d3\x02\u0667\xBB\x03\x02\x02\x02\u0668\u0669\x07\x94" +
		"\x02\x02\u0669\u066C\x07\u0107\x02\x02\u066A\u066B\x07\xD7\x02\x02\u066B" +
		"\u066D\x05\n\x06\x02\u066C\u066A\x03\x02\x02\x02\u066C\u066D\x03\x02\x02" +
		"\x02\u066D\u0672\x03\x02\x02\x02\u066E\u066F\x07\u010D\x02\x02\u066F\u0670" +
		"\x05\"\x12\x02\u0670\u0671\x07\u010E\x02\x02\u0671\u0673\x03\x02\x02\x02" +
		"\u0672\u066E\x03\x02\x02\x02\u0672\u0673\x03\x02\x02\x02\u0673\u0677\x03" +
		"\x02\x02\x02\u0674\u0675\x07S\x02\x02\u0675\u0676\x071\x02\x02\u0676\u0678" +
		"\t%\x02\x02\u0677\u0674\x03\x02\x02\x02\u0677\u0678\x03\x02\x02\x02\u0678" +
		"\xBD\x03\x02\x02\x02\u0679\u067A\x075\x02\x02\u067A\u067B\x07\xD7\x02" +
		"\x02\u067B\u067C\x05\xA4S\x02\u067C\u067D\x07\xB2\x02\x02\u067D\u067E" +
		"\x05\x86D\x02\u067E\u067F\x07\xE4\x02\x02\u067F\u0681\x05\"\x12\x02\u0680" +
		"\u0682\x05\xC0a\x02\u0681\u0680\x03\x02\x02\x02\u0682\u0683\x03\x02\x02" +
		"\x02\u0683\u0681\x03\x02\x02\x02\u0683\u0684\x03\x02\x02\x02\u0684\u0686" +
		"\x03\x02\x02\x02\u0685\u0687\x05\xBC_\x02\u0686\u0685\x03\x02\x02\x02" +
		"\u0686\u0687\x03\x02\x02\x02\u0687\xBF\x03\x02\x02\x02\u0688\u0689\x07" +
		"\xF6\x02\x02\u0689\u068A\x074\x02\x02\u068A\u068B\x07\xED\x02\x02\u068B" +
		"\u068C\x07\xF3\x02\x02\u068C\u068E\x05\xB2Z\x02\u068D\u068F\x05f4\x02" +
		"\u068E\u068D\x03\x02\x02\x02\u068E\u068F\x03\x02\x02\x02\u068F\u0692\x03" +
		"\x02\x02\x02\u0690\u0691\x07\xC7\x02\x02\u0691\u0693\x05f4\x02\u0692\u0690" +
		"\x03\x02\x02\x02\u0692\u0693\x03\x02\x02\x02\u0693\u06A2\x03\x02\x02\x02" +
		"\u0694\u0695\x07\xF6\x02\x02\u0695\u0696\x07\xE0\x02\x02\u0696\u0697\x07" +
		"4\x02\x02\u0697\u0698\x07\xED\x02\x02\u0698\u069A\x07\xD5\x02\x02\u0699" +
		"\u069B\x05\x10\t\x02\u069A\u0699\x03\x02\x02\x02\u069A\u069B\x03\x02\x02" +
		"\x02\u069B\u069C\x03\x02\x02\x02\u069C\u069D\x07\xF4\x02\x02\u069D\u069F" +
		"\x05\xAEX\x02\u069E\u06A0\x05f4\x02\u069F\u069E\x03\x02\x02\x02\u069F" +
		"\u06A0\x03\x02\x02\x02\u06A0\u06A2\x03\x02\x02\x02\u06A1\u0688\x03\x02" +
		"\x02\x02\u06A1\u0694\x03\x02\x02\x02\u06A2\xC1\x03\x02\x02\x02\u06A3\u06AD" +
		"\x07\x13\x02\x02\u06A4\u06AC\x07o\x02\x02\u06A5\u06A6\x07\x12\x02\x02" +
		"\u06A6\u06AC\x07\u0104\x02\x02\u06A7\u06AC\x07\u0107\x02\x02\u06A8\u06AC" +
		"\x07l\x02\x02\u06A9\u06AC\x07\xE1\x02\x02\u06AA\u06AC\x07)\x02\x02\u06AB" +
		"\u06A4\x03\x02\x02\x02\u06AB\u06A5\x03\x02\x02\x02\u06AB\u06A7\x03\x02" +
		"\x02\x02\u06AB\u06A8\x03\x02\x02\x02\u06AB\u06A9\x03\x02\x02\x02\u06AB" +
		"\u06AA\x03\x02\x02\x02\u06AC\u06AF\x03\x02\x02\x02\u06AD\u06AB\x03\x02" +
		"\x02\x02\u06AD\u06AE\x03\x02\x02\x02\u06AE\u06BE\x03\x02\x02\x02\u06AF" +
		"\u06AD\x03\x02\x02\x02\u06B0\u06B2\x07V\x02\x02\u06B1\u06B3\x07o\x02\x02" +
		"\u06B2\u06B1\x03\x02\x02\x02\u06B2\u06B3\x03\x02\x02\x02\u06B3\u06B9\x03" +
		"\x02\x02\x02\u06B4\u06B6\x07\xEE\x02\x02\u06B5\u06B7\x07Z\x02\x02\u06B6" +
		"\u06B5\x03\x02\x02\x02\u06B6\u06B7\x03\x02\x02\x02\u06B7\u06B8\x03\x02" +
		"\x02\x02\u06B8\u06BA\x05\b\x05\x02\u06B9\u06B4\x03\x02\x02\x02\u06B9\u06BA" +
		"\x03\x02\x02\x02\u06BA\u06BE\x03\x02\x02\x02\u06BB\u06BC\x07Z\x02\x02" +
		"\u06BC\u06BE\x05\b\x05\x02\u06BD\u06A3\x03\x02\x02\x02\u06BD\u06B0\x03" +
		"\x02\x02\x02\u06BD\u06BB\x03\x02\x02\x02\u06BE\xC3\x03\x02\x02\x02\u06BF" +
		"\u06C0\x07\xDD\x02\x02\u06C0\u06C1\x07\xEC\x02\x02\u06C1\u06C6\x05\f\x07" +
		"\x02\u06C2\u06C3\x07\u010F\x02\x02\u06C3\u06C5\x05\f\x07\x02\u06C4\u06C2" +
		"\x03\x02\x02\x02\u06C5\u06C8\x03\x02\x02\x02\u06C6\u06C4\x03\x02\x02\x02" +
		"\u06C6\u06C7\x03\x02\x02\x02\u06C7\u06C9\x03\x02\x02\x02\u06C8\u06C6\x03" +
		"\x02\x02\x02\u06C9\u06CB\x07\xD3\x02\x02\u06CA\u06CC\t&\x02\x02\u06CB" +
		"\u06CA\x03\x02\x02\x02\u06CC\u06CD\x03\x02\x02\x02\u06CD\u06CB\x03\x02" +
		"\x02\x02\u06CD\u06CE\x03\x02\x02\x02\u06CE\u06D2\x03\x02\x02\x02\u06CF" +
		"\u06D3\x07\xE1\x02\x02\u06D0\u06D1\x07l\x02\x02\u06D1\u06D3\x07\u0106" +
		"\x02\x02\u06D2\u06CF\x03\x02\x02\x02\u06D2\u06D0\x03\x02\x02\x02\u06D2" +
		"\u06D3\x03\x02\x02\x02\u06D3\xC5\x03\x02\x02\x02\u06D4\u06D8\x07}\x02" +
		"\x02\u06D5\u06D7\x05\xE2r\x02\u06D6\u06D5\x03\x02\x02\x02\u06D7\u06DA" +
		"\x03\x02\x02\x02\u06D8\u06D6\x03\x02\x02\x02\u06D8\u06D9\x03\x02\x02\x02" +
		"\u06D9\u06DC\x03\x02\x02\x02\u06DA\u06D8\x03\x02\x02\x02\u06DB\u06D4\x03" +
		"\x02\x02\x02\u06DB\u06DC\x03\x02\x02\x02\u06DC\u06DD\x03\x02\x02\x02\u06DD" +
		"\u06DE\x05\xC8e\x02\u06DE\u06E0\x07\x7F\x02\x02\u06DF\u06E1\x05\b\x05" +
		"\x02\u06E0\u06DF\x03\x02\x02\x02\u06E0\u06E1\x03\x02\x02\x02\u06E1\xC7" +
		"\x03\x02\x02\x02\u06E2\u06E3\x07s\x02\x02\u06E3\u06EA\x05\xCCg\x02\u06E4" +
		"\u06E6\x07\x82\x02\x02\u06E5\u06E7\x05\xCAf\x02\u06E6\u06E5\x03\x02\x02" +
		"\x02\u06E7\u06E8\x03\x02\x02\x02\u06E8\u06E6\x03\x02\x02\x02\u06E8\u06E9" +
		"\x03\x02\x02\x02\u06E9\u06EB\x03\x02\x02\x02\u06EA\u06E4\x03\x02\x02\x02" +
		"\u06EA\u06EB\x03\x02\x02\x02\u06EB\xC9\x03\x02\x02\x02\u06EC\u06ED\x07" +
		"\xF6\x02\x02\u06ED\u06F2\x05\n\x06\x02\u06EE\u06EF\x07\xE5\x02\x02\u06EF" +
		"\u06F1\x05\n\x06\x02\u06F0\u06EE\x03\x02\x02\x02\u06F1\u06F4\x03\x02\x02" +
		"\x02\u06F2\u06F0\x03\x02\x02\x02\u06F2\u06F3\x03\x02\x02\x02\u06F3\u06F5" +
		"\x03\x02\x02\x02\u06F4\u06F2\x03\x02\x02\x02\u06F5\u06F6\x07\xED\x02\x02" +
		"\u06F6\u06F7\x05\xCCg\x02\u06F7\xCB\x03\x02\x02\x02\u06F8\u06FA\x05\xCE" +
		"h\x02\u06F9\u06F8\x03\x02\x02\x02\u06FA\u06FB\x03\x02\x02\x02\u06FB\u06F9" +
		"\x03\x02\x02\x02\u06FB\u06FC\x03\x02\x02\x02\u06FC\xCD\x03\x02\x02\x02" +
		"\u06FD\u0702\x05\xD0i\x02\u06FE\u06FF\x05\xD2j\x02\u06FF\u0700\x07\u0110" +
		"\x02\x02\u0700\u0702\x03\x02\x02\x02\u0701\u06FD\x03\x02\x02\x02\u0701" +
		"\u06FE\x03\x02\x02\x02\u0702\xCF\x03\x02\x02\x02\u0703\u0704\x07\u0116" +
		"\x02\x02\u0704\u0705\x05\b\x05\x02\u0705\u0706\x07\u0117\x02\x02\u0706" +
		"\xD1\x03\x02\x02\x02\u0707\u0784\x05\xA2R\x02\u0708\u0784\x05\xC6d\x02" +
		"\u0709\u070A\x07\x8A\x02\x02\u070A\u070B\x05\"\x12\x02\u070B\u070C\x07" +
		"\xED\x02\x02\u070C\u0714\x05\xCCg\x02\u070D\u070E\x07~\x02\x02\u070E\u070F" +
		"\x05\"\x12\x02\u070F\u0710\x07\xED\x02\x02\u0710\u0711\x05\xCCg\x02\u0711" +
		"\u0713\x03\x02\x02\x02\u0712\u070D\x03\x02\x02\x02\u0713\u0716\x03\x02" +
		"\x02\x02\u0714\u0712\x03\x02\x02\x02\u0714\u0715\x03\x02\x02\x02\u0715" +
		"\u0718\x03\x02\x02\x02\u0716\u0714\x03\x02\x02\x02\u0717\u0719\x05\xD4" +
		"k\x02\u0718\u0717\x03\x02\x02\x02\u0718\u0719\x03\x02\x02\x02\u0719\u071A" +
		"\x03\x02\x02\x02\u071A\u071B\x07\x7F\x02\x02\u071B\u071C\x07\x8A\x02\x02" +
		"\u071C\u0784\x03\x02\x02\x02\u071D\u071F\x07\xC1\x02\x02\u071E\u0720\x05" +
		"\"\x12\x02\u071F\u071E\x03\x02\x02\x02\u071F\u0720\x03\x02\x02\x02\u0720" +
		"\u0726\x03\x02\x02\x02\u0721\u0722\x07\xF6\x02\x02\u0722\u0723\x05\"\x12" +
		"\x02\u0723\u0724\x07\xED\x02\x02\u0724\u0725\x05\xCCg\x02\u0725\u0727" +
		"\x03\x02\x02\x02\u0726\u0721\x03\x02\x02\x02\u0727\u0728\x03\x02\x02\x02" +
		"\u0728\u0726\x03\x02\x02\x02\u0728\u0729\x03\x02\x02\x02\u0729\u072B\x03" +
		"\x02\x02\x02\u072A\u072C\x05\xD4k\x02\u072B\u072A\x03\x02\x02\x02\u072B" +
		"\u072C\x03\x02\x02\x02\u072C\u072D\x03\x02\x02\x02\u072D\u072E\x07\x7F" +
		"\x02\x02\u072E\u0730\x07\xC1\x02\x02\u072F\u0731\x05\b\x05\x02\u0730\u072F" +
		"\x03\x02\x02\x02\u0730\u0731\x03\x02\x02\x02\u0731\u0784\x03\x02\x02\x02" +
		"\u0732\u0734\x05\xD6l\x02\u0733\u0732\x03\x02\x02\x02\u0733\u0734\x03" +
		"\x02\x02\x02\u0734\u0735\x03\x02\x02\x02\u0735\u0736\x07\x95\x02\x02\u0736" +
		"\u0737\x05\xCCg\x02\u0737\u0738\x07\x7F\x02\x02\u0738\u073A\x07\x95\x02" +
		"\x02\u0739\u073B\x05\b\x05\x02\u073A\u0739\x03\x02\x02\x02\u073A\u073B" +
		"\x03\x02\x02\x02\u073B\u0784\x03\x02\x02\x02\u073C\u073E\t\'\x02\x02\u073D" +
		"\u073F\x05\b\x05\x02\u073E\u073D\x03\x02\x02\x02\u073E\u073F\x03\x02\x02" +
		"\x02\u073F\u0742\x03\x02\x02\x02\u0740\u0741\x07\xF6\x02\x02\u0741\u0743" +
		"\x05\"\x12\x02\u0742\u0740\x03\x02\x02\x02\u0742\u0743\x03\x02\x02\x02" +
		"\u0743\u0784\x03\x02\x02\x02\u0744\u0745\x07&\x02\x02\u0745\u0784\x05" +
		"\b\x05\x02\u0746\u0748\x07\xA7\x02\x02\u0747\u0749\x05\"\x12\x02\u0748" +
		"\u0747\x03\x02\x02\x02\u0748\u0749\x03\x02\x02\x02\u0749\u0784\x03\x02" +
		"\x02\x02\u074A\u074C\x07L\x02\x02\u074B\u074D\x05\n\x06\x02\u074C\u074B" +
		"\x03\x02\x02\x02\u074C\u074D\x03\x02\x02\x02\u074D\u0784\x03\x02\x02\x02" +
		"\u074E\u0784\x07\xE2\x02\x02\u074F\u0750\x07G\x02\x02\u0750\u0751\x07" +
		"W\x02\x02\u0751\u0784\x05*\x16\x02\u0752\u0753\x07?\x02\x02\u0753\u075C" +
		"\x050\x19\x02\u0754\u0757\x07\xCE\x02\x02\u0755\u0758\x05R*\x02\u0756" +
		"\u0758\x05\"\x12\x02\u0757\u0755\x03\x02\x02\x02\u0757\u0756\x03\x02\x02" +
		"\x02\u0758\u075A\x03\x02\x02\x02\u0759\u075B\x05\xDEp\x02\u075A\u0759" +
		"\x03\x02\x02\x02\u075A\u075B\x03\x02\x02\x02\u075B\u075D\x03\x02\x02\x02" +
		"\u075C\u0754\x03\x02\x02\x02\u075C\u075D\x03\x02\x02\x02\u075D\u0784\x03" +
		"\x02\x02\x02\u075E\u075F\x07\x84\x02\x02\u075F\u0760\x050\x19\x02\u0760" +
		"\u0763\x05d3\x02\u0761\u0762\x071\x02\x02\u0762\u0764\x05\"\x12\x02\u0763" +
		"\u0761\x03\x02\x02\x02\u0763\u0764\x03\x02\x02\x02\u0764\u0784\x03\x02" +
		"\x02\x02\u0765\u0766\x07\x0E\x02\x02\u0766\u0784\x050\x19\x02\u0767\u0768" +
		"\x07$\x02\x02\u0768\u0769\x05\b\x05\x02\u0769\u076A\x07\xD3\x02\x02\u076A" +
		"\u076D\x05\xD8m\x02\u076B\u076C\x07Y\x02\x02\u076C\u076E\x07\u0107\x02" +
		"\x02\u076D\u076B\x03\x02\x02\x02\u076D\u076E\x03\x02\x02\x02\u076E\u0771" +
		"\x03\x02\x02\x02\u076F\u0772\x05\xA2R\x02\u0770\u0772\x05\xDAn\x02\u0771" +
		"\u076F\x03\x02\x02\x02\u0771\u0770\x03\x02\x02\x02\u0772\u0784\x03\x02" +
		"\x02\x02\u0773\u0784\x05\xDAn\x02\u0774\u0784\x05\xC2b\x02\u0775\u0784" +
		"\x05\xC4c\x02\u0776\u0784\x05\xECw\x02\u0777\u0778\x07\xEA\x02\x02\u0778" +
		"\u0779\x07\u0107\x02\x02\u0779\u0784\x05\x1E";
	private static readonly _serializedATNSegment4: string =
		"\x10\x02\u077A\u077E\x050\x19\x02\u077B\u077E\x05F$\x02\u077C\u077E\x05" +
		":\x1E\x02\u077D\u077A\x03\x02\x02\x02\u077D\u077B\x03\x02\x02\x02\u077D" +
		"\u077C\x03\x02\x02\x02\u077E\u0781\x03\x02\x02\x02\u077F\u0780\x07\u0111" +
		"\x02\x02\u0780\u0782\x05\"\x12\x02\u0781\u077F\x03\x02\x02\x02\u0781\u0782" +
		"\x03\x02\x02\x02\u0782\u0784\x03\x02\x02\x02\u0783\u0707\x03\x02\x02\x02" +
		"\u0783\u0708\x03\x02\x02\x02\u0783\u0709\x03\x02\x02\x02\u0783\u071D\x03" +
		"\x02\x02\x02\u0783\u0733\x03\x02\x02\x02\u0783\u073C\x03\x02\x02\x02\u0783" +
		"\u0744\x03\x02\x02\x02\u0783\u0746\x03\x02\x02\x02\u0783\u074A\x03\x02" +
		"\x02\x02\u0783\u074E\x03\x02\x02\x02\u0783\u074F\x03\x02\x02\x02\u0783" +
		"\u0752\x03\x02\x02\x02\u0783\u075E\x03\x02\x02\x02\u0783\u0765\x03\x02" +
		"\x02\x02\u0783\u0767\x03\x02\x02\x02\u0783\u0773\x03\x02\x02\x02\u0783" +
		"\u0774\x03\x02\x02\x02\u0783\u0775\x03\x02\x02\x02\u0783\u0776\x03\x02" +
		"\x02\x02\u0783\u0777\x03\x02\x02\x02\u0783\u077D\x03\x02\x02\x02\u0784" +
		"\xD3\x03\x02\x02\x02\u0785\u0786\x07\xCB\x02\x02\u0786\u0787\x05\xCCg" +
		"\x02\u0787\xD5\x03\x02\x02\x02\u0788\u0789\x07\xB4\x02\x02\u0789\u079D" +
		"\x05\"\x12\x02\u078A\u078B\x07\xCE\x02\x02\u078B\u078D\x05\b\x05\x02\u078C" +
		"\u078E\x05\x12\n\x02\u078D\u078C\x03\x02\x02\x02\u078D\u078E\x03\x02\x02" +
		"\x02\u078E\u078F\x03\x02\x02\x02\u078F\u0791\x07\xD3\x02\x02\u0790\u0792" +
		"\x07U\x02\x02\u0791\u0790\x03\x02\x02\x02\u0791\u0792\x03\x02\x02\x02" +
		"\u0792\u0793\x03\x02\x02\x02\u0793\u079A\x05\"\x12\x02\u0794\u0795\x07" +
		"\u0114\x02\x02\u0795\u0798\x05\"\x12\x02\u0796\u0797\x07\xC0\x02\x02\u0797" +
		"\u0799\x05\"\x12\x02\u0798\u0796\x03\x02\x02\x02\u0798\u0799\x03\x02\x02" +
		"\x02\u0799\u079B\x03\x02\x02\x02\u079A\u0794\x03\x02\x02\x02\u079A\u079B" +
		"\x03\x02\x02\x02\u079B\u079D\x03\x02\x02\x02\u079C\u0788\x03\x02\x02\x02" +
		"\u079C\u078A\x03\x02\x02\x02\u079D\xD7\x03\x02\x02\x02\u079E\u079F\t(" +
		"\x02\x02\u079F\u07A0\x07\xE3\x02\x02\u07A0\u07A6\x05\"\x12\x02\u07A1\u07A2" +
		"\x05\"\x12\x02\u07A2\u07A3\x07\u0114\x02\x02\u07A3\u07A4\x05\"\x12\x02" +
		"\u07A4\u07A6\x03\x02\x02\x02\u07A5\u079E\x03\x02\x02\x02\u07A5\u07A1\x03" +
		"\x02\x02\x02\u07A6\xD9\x03\x02\x02\x02\u07A7\u07A8\x07 \x02\x02\u07A8" +
		"\u07A9\x07)\x02\x02\u07A9\u07AE\x05\"\x12\x02\u07AA\u07AD\x05d3\x02\u07AB" +
		"\u07AD\x05\xDEp\x02\u07AC\u07AA\x03\x02\x02\x02\u07AC\u07AB\x03\x02\x02" +
		"\x02\u07AD\u07B0\x03\x02\x02\x02\u07AE\u07AC\x03\x02\x02\x02\u07AE\u07AF" +
		"\x03\x02\x02\x02\u07AF\u07B2\x03\x02\x02\x02\u07B0\u07AE\x03\x02\x02\x02" +
		"\u07B1\u07B3\x05\xDCo\x02\u07B2\u07B1\x03\x02\x02\x02\u07B2\u07B3\x03" +
		"\x02\x02\x02\u07B3\xDB\x03\x02\x02\x02\u07B4\u07B5\t$\x02\x02\u07B5\u07B6" +
		"\x05d3\x02\u07B6\xDD\x03\x02\x02\x02\u07B7\u07B8\x07\xB2\x02\x02\u07B8" +
		"\u07BD\x05\xE0q\x02\u07B9\u07BA\x07\u010F\x02\x02\u07BA\u07BC\x05\xE0" +
		"q\x02\u07BB\u07B9\x03\x02\x02\x02\u07BC\u07BF\x03\x02\x02\x02\u07BD\u07BB" +
		"\x03\x02\x02\x02\u07BD\u07BE\x03\x02\x02\x02\u07BE\xDF\x03\x02\x02\x02" +
		"\u07BF\u07BD\x03\x02\x02\x02\u07C0\u07C2\x07\xD3\x02\x02\u07C1\u07C0\x03" +
		"\x02\x02\x02\u07C1\u07C2\x03\x02\x02\x02\u07C2\u07C4\x03\x02\x02\x02\u07C3" +
		"\u07C5\x07A\x02\x02\u07C4\u07C3\x03\x02\x02\x02\u07C4\u07C5\x03\x02\x02" +
		"\x02\u07C5\u07C6\x03\x02\x02\x02\u07C6\u07C7\x05\"\x12\x02\u07C7\xE1\x03" +
		"\x02\x02\x02\u07C8\u07D0\x05\xF8}\x02\u07C9\u07D0\x05\xEEx\x02\u07CA\u07D0" +
		"\x05\xF0y\x02\u07CB\u07D0\x05\xF2z\x02\u07CC\u07D0\x05\xECw\x02\u07CD" +
		"\u07D0\x05\xEAv\x02\u07CE\u07D0\x05\xE4s\x02\u07CF\u07C8\x03\x02\x02\x02" +
		"\u07CF\u07C9\x03\x02\x02\x02\u07CF\u07CA\x03\x02\x02\x02\u07CF\u07CB\x03" +
		"\x02\x02\x02\u07CF\u07CC\x03\x02\x02\x02\u07CF\u07CD\x03\x02\x02\x02\u07CF" +
		"\u07CE\x03\x02\x02\x02\u07D0\u07D1\x03\x02\x02\x02\u07D1\u07D2\x07\u0110" +
		"\x02\x02\u07D2\xE3\x03\x02\x02\x02\u07D3\u07D5\x05\b\x05\x02\u07D4\u07D6" +
		"\x07\x15\x02\x02\u07D5\u07D4\x03\x02\x02\x02\u07D5\u07D6\x03\x02\x02\x02" +
		"\u07D6\u07D7\x03\x02\x02\x02\u07D7\u07D9\x05\x12\n\x02\u07D8\u07DA\x05" +
		"\xE8u\x02\u07D9\u07D8\x03\x02\x02\x02\u07D9\u07DA\x03\x02\x02\x02\u07DA" +
		"\u07DF\x03\x02\x02\x02\u07DB\u07DD\x07\xE0\x02\x02\u07DC\u07DB\x03\x02" +
		"\x02\x02\u07DC\u07DD\x03\x02\x02\x02\u07DD\u07DE\x03\x02\x02\x02\u07DE" +
		"\u07E0\x07\xE2\x02\x02\u07DF\u07DC\x03\x02\x02\x02\u07DF\u07E0\x03\x02" +
		"\x02\x02\u07E0\u07E2\x03\x02\x02\x02\u07E1\u07E3\x05\xE6t\x02\u07E2\u07E1" +
		"\x03\x02\x02\x02\u07E2\u07E3\x03\x02\x02\x02\u07E3\xE5\x03\x02\x02\x02" +
		"\u07E4\u07E5\t)\x02\x02\u07E5\u07E6\x05\"\x12\x02\u07E6\xE7\x03\x02\x02" +
		"\x02\u07E7\u07E8\x07M\x02\x02\u07E8\u07E9\x05*\x16\x02\u07E9\u07EA\x07" +
		"\u0114\x02\x02\u07EA\u07EB\x05*\x16\x02\u07EB\xE9\x03\x02\x02\x02\u07EC" +
		"\u07ED\x05\b\x05\x02\u07ED\u07EE\x07\x82\x02\x02\u07EE\xEB\x03\x02\x02" +
		"\x02\u07EF\u07F0\x07H\x02\x02\u07F0\u07F5\x05\b\x05\x02\u07F1\u07F2\x07" +
		"\u010D\x02\x02\u07F2\u07F3\x05$\x13\x02\u07F3\u07F4\x07\u010E\x02\x02" +
		"\u07F4\u07F6\x03\x02\x02\x02\u07F5\u07F1\x03\x02\x02\x02\u07F5\u07F6\x03" +
		"\x02\x02\x02\u07F6\xED\x03\x02\x02\x02\u07F7\u07F8\x07{\x02\x02\u07F8" +
		"\u07FA\x05\b\x05\x02\u07F9\u07FB\x05\xFA~\x02\u07FA\u07F9\x03\x02\x02" +
		"\x02\u07FA\u07FB\x03\x02\x02\x02\u07FB\u07FE\x03\x02\x02\x02\u07FC\u07FD" +
		"\x07\xA7\x02\x02\u07FD\u07FF\x05\x12\n\x02\u07FE\u07FC\x03\x02\x02\x02" +
		"\u07FE\u07FF\x03\x02\x02\x02\u07FF\u0802\x03\x02\x02\x02\u0800\u0801\x07" +
		"\xD8\x02\x02\u0801\u0803\x05R*\x02\u0802\u0800\x03\x02\x02\x02\u0802\u0803" +
		"\x03\x02\x02\x02\u0803\xEF\x03\x02\x02\x02\u0804\u0805\x07f\x02\x02\u0805" +
		"\u0806\x05\b\x05\x02\u0806\u080F\t*\x02\x02\u0807\u0810\x05\xF4{\x02\u0808" +
		"\u0810\x05\xF6|\x02\u0809\u080A\x07Q\x02\x02\u080A\u080D\x07{\x02\x02" +
		"\u080B\u080C\x07\xA7\x02\x02\u080C\u080E\x05\x12\n\x02\u080D\u080B\x03" +
		"\x02\x02\x02\u080D\u080E\x03\x02\x02\x02\u080E\u0810\x03\x02\x02\x02\u080F" +
		"\u0807\x03\x02\x02\x02\u080F\u0808\x03\x02\x02\x02\u080F\u0809\x03\x02" +
		"\x02\x02\u0810\xF1\x03\x02\x02\x02\u0811\u0812\x07a\x02\x02\u0812\u0813" +
		"\x05\b\x05\x02\u0813\u0814\x07\xD8\x02\x02\u0814\u0816\x05\x12\n\x02\u0815" +
		"\u0817\x05\xE8u\x02\u0816\u0815\x03\x02\x02\x02\u0816\u0817\x03\x02\x02" +
		"\x02\u0817\u081A\x03\x02\x02\x02\u0818\u0819\x07\xE0\x02\x02\u0819\u081B" +
		"\x07\xE2\x02\x02\u081A\u0818\x03\x02\x02\x02\u081A\u081B\x03\x02\x02\x02" +
		"\u081B\xF3\x03\x02\x02\x02\u081C\u081D\x07P\x02\x02\u081D\u081E\x07\u010D" +
		"\x02\x02\u081E\u0823\x05\xE4s\x02\u081F\u0820\x07\u010F\x02\x02\u0820" +
		"\u0822\x05\xE4s\x02\u0821\u081F\x03\x02\x02\x02\u0822\u0825\x03\x02\x02" +
		"\x02\u0823\u0821\x03\x02\x02\x02\u0823\u0824\x03\x02\x02\x02\u0824\u0826" +
		"\x03\x02\x02\x02\u0825\u0823\x03\x02\x02\x02\u0826\u0827\x07\u010E\x02" +
		"\x02\u0827\xF5\x03\x02\x02\x02\u0828\u0835\x07\xEC\x02\x02\u0829\u082F" +
		"\x07i\x02\x02\u082A\u082C\x07j\x02\x02\u082B\u082A\x03\x02\x02\x02\u082B" +
		"\u082C\x03\x02\x02\x02\u082C\u082D\x03\x02\x02\x02\u082D\u082F\x07\b\x02" +
		"\x02\u082E\u0829\x03\x02\x02\x02\u082E\u082B\x03\x02\x02\x02\u082F\u0830" +
		"\x03\x02\x02\x02\u0830\u0831\x07\u010D\x02\x02\u0831\u0832\x05\"\x12\x02" +
		"\u0832\u0833\x07\u010E\x02\x02\u0833\u0835\x03\x02\x02\x02\u0834\u0828" +
		"\x03\x02\x02\x02\u0834\u082E\x03\x02\x02\x02\u0835\u0836\x03\x02\x02\x02" +
		"\u0836\u083C\x07\xE3\x02\x02\u0837\u083D\x05\x12\n\x02\u0838\u0839\x07" +
		"\u010D\x02\x02\u0839\u083A\x05\x12\n\x02\u083A\u083B\x07\u010E\x02\x02" +
		"\u083B\u083D\x03\x02\x02\x02\u083C\u0837\x03\x02\x02\x02\u083C\u0838\x03" +
		"\x02\x02\x02\u083D\u0840\x03\x02\x02\x02\u083E\u083F\x07\xE0\x02\x02\u083F" +
		"\u0841\x07\xE2\x02\x02\u0840\u083E\x03\x02\x02\x02\u0840\u0841\x03\x02" +
		"\x02\x02\u0841\u0845\x03\x02\x02\x02\u0842\u0843\x07\xD4\x02\x02\u0843" +
		"\u0844\x07\xC0\x02\x02\u0844\u0846\x05\x12\n\x02\u0845\u0842\x03\x02\x02" +
		"\x02\u0845\u0846\x03\x02\x02\x02\u0846\xF7\x03\x02\x02\x02\u0847\u0848" +
		"\t+\x02\x02\u0848\u084A\x05\n\x06\x02\u0849\u084B\x05\xFA~\x02\u084A\u0849" +
		"\x03\x02\x02\x02\u084A\u084B\x03\x02\x02\x02\u084B\u0853\x03\x02\x02\x02" +
		"\u084C\u0851\x07\xA7\x02\x02\u084D\u0852\x05\x12\n\x02\u084E\u084F\x07" +
		"\xFF\x02\x02\u084F\u0850\x07\xBD\x02\x02\u0850\u0852\x07\u0107\x02\x02" +
		"\u0851\u084D\x03\x02\x02\x02\u0851\u084E\x03\x02\x02\x02\u0852\u0854\x03" +
		"\x02\x02\x02\u0853\u084C\x03\x02\x02\x02\u0853\u0854\x03\x02\x02\x02\u0854" +
		"\u0855\x03\x02\x02\x02\u0855\u0868\x05\xFE\x80\x02\u0856\u0866\t*\x02" +
		"\x02\u0857\u0867\x05\u0100\x81\x02\u0858\u085A\x07}\x02\x02\u0859\u0858" +
		"\x03\x02\x02\x02\u0859\u085A\x03\x02\x02\x02\u085A\u085E\x03\x02\x02\x02" +
		"\u085B\u085D\x05\xE2r\x02\u085C\u085B\x03\x02\x02\x02\u085D\u0860\x03" +
		"\x02\x02\x02\u085E\u085C\x03\x02\x02\x02\u085E\u085F\x03\x02\x02\x02\u085F" +
		"\u0861\x03\x02\x02\x02\u0860\u085E\x03\x02\x02\x02\u0861\u0862\x05\xC8" +
		"e\x02\u0862\u0864\x07\x7F\x02\x02\u0863\u0865\x05\b\x05\x02\u0864\u0863" +
		"\x03\x02\x02\x02\u0864\u0865\x03\x02\x02\x02\u0865\u0867\x03\x02\x02\x02" +
		"\u0866\u0857\x03\x02\x02\x02\u0866\u0859\x03\x02\x02\x02\u0867\u0869\x03" +
		"\x02\x02\x02\u0868\u0856\x03\x02\x02\x02\u0868\u0869\x03\x02\x02\x02\u0869" +
		"\xF9\x03\x02\x02\x02\u086A\u0873\x07\u010D\x02\x02\u086B\u0870\x05\xFC" +
		"\x7F\x02\u086C\u086D\x07\u010F\x02\x02\u086D\u086F\x05\xFC\x7F\x02\u086E" +
		"\u086C\x03\x02\x02\x02\u086F\u0872\x03\x02\x02\x02\u0870\u086E\x03\x02" +
		"\x02\x02\u0870\u0871\x03\x02\x02\x02\u0871\u0874\x03\x02\x02\x02\u0872" +
		"\u0870\x03\x02\x02\x02\u0873\u086B\x03\x02\x02\x02\u0873\u0874\x03\x02" +
		"\x02\x02\u0874\u0875\x03\x02\x02\x02\u0875\u0876\x07\u010E\x02\x02\u0876" +
		"\xFB\x03\x02\x02\x02\u0877\u0879\x05\b\x05\x02\u0878\u087A\x07\xD3\x02" +
		"\x02\u0879\u0878\x03\x02\x02\x02\u0879\u087A\x03\x02\x02\x02\u087A\u087C" +
		"\x03\x02\x02\x02\u087B\u087D\x07A\x02\x02\u087C\u087B\x03\x02\x02\x02" +
		"\u087C\u087D\x03\x02\x02\x02\u087D\u087F\x03\x02\x02\x02\u087E\u0880\x07" +
		"\x9D\x02\x02\u087F\u087E\x03\x02\x02\x02\u087F\u0880\x03\x02\x02\x02\u0880" +
		"\u0881\x03\x02\x02\x02\u0881\u0883\x05\x12\n\x02\u0882\u0884\x05\xE6t" +
		"\x02\u0883\u0882\x03\x02\x02\x02\u0883\u0884\x03\x02\x02\x02\u0884\xFD" +
		"\x03\x02\x02\x02\u0885\u0887\t,\x02\x02\u0886\u0888\x05\x1A\x0E\x02\u0887" +
		"\u0886\x03\x02\x02\x02\u0887\u0888\x03\x02\x02\x02\u0888\u088A\x03\x02" +
		"\x02\x02\u0889\u0885\x03\x02\x02\x02\u088A\u088D\x03\x02\x02\x02\u088B" +
		"\u0889\x03\x02\x02\x02\u088B\u088C\x03\x02\x02\x02\u088C\xFF\x03\x02\x02" +
		"\x02\u088D\u088B\x03\x02\x02\x02\u088E\u0898\t-\x02\x02\u088F\u0897\x05" +
		"\b\x05\x02\u0890\u0897\x07\u0104\x02\x02\u0891\u0897\x07\x91\x02\x02\u0892" +
		"\u0897\x07\xF8\x02\x02\u0893\u0897\x07\xD3\x02\x02\u0894\u0897\x07\u0115" +
		"\x02\x02\u0895\u0897\x05\x1A\x0E\x02\u0896\u088F\x03\x02\x02\x02\u0896" +
		"\u0890\x03\x02\x02\x02\u0896\u0891\x03\x02\x02\x02\u0896\u0892\x03\x02" +
		"\x02\x02\u0896\u0893\x03\x02\x02\x02\u0896\u0894\x03\x02\x02\x02\u0896" +
		"\u0895\x03\x02\x02\x02\u0897\u089A\x03\x02\x02\x02\u0898\u0896\x03\x02" +
		"\x02\x02\u0898\u0899\x03\x02\x02\x02\u0899\u0101\x03\x02\x02\x02\u089A" +
		"\u0898\x03\x02\x02\x02\u089B\u089D\t.\x02\x02\u089C\u089B\x03\x02\x02" +
		"\x02\u089D\u08A0\x03\x02\x02\x02\u089E\u089C\x03\x02\x02\x02\u089E\u089F" +
		"\x03\x02\x02\x02\u089F\u0103\x03\x02\x02\x02\u08A0\u089E\x03\x02\x02\x02" +
		"\u08A1\u08A3\x07\x8A\x02\x02\u08A2\u08A4\x07\xE0\x02\x02\u08A3\u08A2\x03" +
		"\x02\x02\x02\u08A3\u08A4\x03\x02\x02\x02\u08A4\u08A5\x03\x02\x02\x02\u08A5" +
		"\u08A6\x07\xCC\x02\x02\u08A6\u0105\x03\x02\x02\x02\u08A7\u08AD\x05\xF8" +
		"}\x02\u08A8\u08AD\x05\u0108\x85\x02\u08A9\u08AD\x05\u0112\x8A\x02\u08AA" +
		"\u08AD\x05\u010A\x86\x02\u08AB\u08AD\x05\u0118\x8D\x02\u08AC\u08A7\x03" +
		"\x02\x02\x02\u08AC\u08A8\x03\x02\x02\x02\u08AC\u08A9\x03\x02\x02\x02\u08AC" +
		"\u08AA\x03\x02\x02\x02\u08AC\u08AB\x03\x02\x02\x02\u08AD\u0107\x03\x02" +
		"\x02\x02\u08AE\u08B0\x07B\x02\x02\u08AF\u08B1\x07\n\x02\x02\u08B0\u08AF" +
		"\x03\x02\x02\x02\u08B0\u08B1\x03\x02\x02\x02\u08B1\u08B2\x03\x02\x02\x02" +
		"\u08B2\u08B3\x05\n\x06\x02\u08B3\u08B4\x05\xFE\x80\x02\u08B4\u08B8\t*" +
		"\x02\x02\u08B5\u08B7\x05\xE2r\x02\u08B6\u08B5\x03\x02\x02\x02\u08B7\u08BA" +
		"\x03\x02\x02\x02\u08B8\u08B6\x03\x02\x02\x02\u08B8\u08B9\x03\x02\x02\x02" +
		"\u08B9\u08BC\x03\x02\x02\x02\u08BA\u08B8\x03\x02\x02\x02\u08BB\u08BD\x05" +
		"\xC8e\x02\u08BC\u08BB\x03\x02\x02\x02\u08BC\u08BD\x03\x02\x02\x02\u08BD" +
		"\u08BE\x03\x02\x02\x02\u08BE\u08C0\x07\x7F\x02\x02\u08BF\u08C1\x05\b\x05" +
		"\x02\u08C0\u08BF\x03\x02\x02\x02\u08C0\u08C1\x03\x02\x02\x02\u08C1\u0109" +
		"\x03\x02\x02\x02\u08C2\u08C3\x07f\x02\x02\u08C3\u08C4\x05\n\x06\x02\u08C4" +
		"\u08D0\x05\xFE\x80\x02\u08C5\u08C6\t*\x02\x02\u08C6\u08D1\x05\xF6|\x02" +
		"\u08C7\u08C8\t*\x02\x02\u08C8\u08CC\x07<\x02\x02\u08C9\u08CA\x07g\x02" +
		"\x02\u08CA\u08CC\x05\n\x06\x02\u08CB\u08C7\x03\x02\x02\x02\u08CB\u08C9" +
		"\x03\x02\x02\x02\u08CC\u08CE\x03\x02\x02\x02\u08CD\u08CF\x05\u010C\x87" +
		"\x02\u08CE\u08CD\x03\x02\x02\x02\u08CE\u08CF\x03\x02\x02\x02\u08CF\u08D1" +
		"\x03\x02\x02\x02\u08D0\u08C5\x03\x02\x02\x02\u08D0\u08CB\x03\x02\x02\x02" +
		"\u08D0\u08D1\x03\x02\x02\x02\u08D1\u08D2\x03\x02\x02\x02\u08D2\u08D3\x05" +
		"\u0110\x89\x02\u08D3\u010B\x03\x02\x02\x02\u08D4\u08D5\x07\u010D\x02\x02" +
		"\u08D5\u08DA\x05\u010E\x88\x02\u08D6\u08D7\x07\u010F\x02\x02\u08D7\u08D9" +
		"\x05\u010E\x88\x02\u08D8\u08D6\x03\x02\x02\x02\u08D9\u08DC\x03\x02\x02" +
		"\x02\u08DA\u08D8\x03\x02\x02\x02\u08DA\u08DB\x03\x02\x02\x02\u08DB\u08DD" +
		"\x03\x02\x02\x02\u08DC\u08DA\x03\x02\x02\x02\u08DD\u08DE\x07\u010E\x02" +
		"\x02\u08DE\u010D\x03\x02\x02\x02\u08DF\u08E3\x05\u0116\x8C\x02\u08E0\u08E3" +
		"\x05\xECw\x02\u08E1\u08E3\x05\xE4s\x02\u08E2\u08DF\x03\x02\x02\x02\u08E2" +
		"\u08E0\x03\x02\x02\x02\u08E2\u08E1\x03\x02\x02\x02\u08E3\u010F\x03\x02" +
		"\x02\x02\u08E4\u08E6\x07\xE0\x02\x02\u08E5\u08E4\x03\x02\x02\x02\u08E5" +
		"\u08E6\x03\x02\x02\x02\u08E6\u08E7\x03\x02\x02\x02\u08E7\u08E9\x07\u0107" +
		"\x02\x02\u08E8\u08E5\x03\x02\x02\x02\u08E9\u08EC\x03\x02\x02\x02\u08EA" +
		"\u08E8\x03\x02\x02\x02\u08EA\u08EB\x03\x02\x02\x02\u08EB\u0111\x03\x02" +
		"\x02\x02\u08EC\u08EA\x03\x02\x02\x02\u08ED\u08EE\x07f\x02\x02\u08EE\u08EF" +
		"\x07\n\x02\x02\u08EF\u08F0\x05\n\x06\x02\u08F0\u08F7\t*\x02\x02\u08F1" +
		"\u08F3\x05\u0114\x8B\x02\u08F2\u08F4\x07\u010F\x02\x02\u08F3\u08F2\x03" +
		"\x02\x02\x02\u08F3\u08F4\x03\x02\x02\x02\u08F4\u08F6\x03\x02\x02\x02\u08F5" +
		"\u08F1\x03\x02\x02\x02\u08F6\u08F9\x03\x02\x02\x02\u08F7\u08F5\x03\x02" +
		"\x02\x02\u08F7\u08F8\x03\x02\x02\x02\u08F8\u08FA\x03\x02\x02\x02\u08F9" +
		"\u08F7\x03\x02\x02\x02\u08FA\u08FC\x07\x7F\x02\x02\u08FB\u08FD\x05\b\x05" +
		"\x02\u08FC\u08FB\x03\x02\x02\x02\u08FC\u08FD\x03\x02\x02\x02\u08FD\u0113" +
		"\x03\x02\x02\x02\u08FE\u08FF\x05\u0116\x8C\x02\u08FF\u0900\x07\u0110\x02" +
		"\x02\u0900\u0115\x03\x02\x02\x02\u0901\u0903\x05\u0110\x89\x02\u0902\u0904" +
		"\t/\x02\x02\u0903\u0902\x03\x02\x02\x02\u0903\u0904\x03\x02\x02\x02\u0904" +
		"\u0905\x03\x02\x02\x02\u0905\u0906\t0\x02\x02\u0906\u0907\x05\xF8}\x02" +
		"\u0907\u0117\x03\x02\x02\x02\u0908\u0909\x07\xEF\x02\x02\u0909\u090C\x05" +
		"\n\x06\x02\u090A\u090D\x05\u011A\x8E\x02\u090B\u090D\x07\xCE\x02\x02\u090C" +
		"\u090A\x03\x02\x02\x02\u090C\u090B\x03\x02\x02\x02\u090D\u090E\x03\x02" +
		"\x02\x02\u090E\u0913\x05\u011C\x8F\x02\u090F\u0910\x07\xE5\x02\x02\u0910" +
		"\u0912\x05\u011C\x8F\x02\u0911\u090F\x03\x02\x02\x02\u0912\u0915\x03\x02" +
		"\x02\x02\u0913\u0911\x03\x02\x02\x02\u0913\u0914\x03\x02\x02\x02\u0914" +
		"\u0916\x03\x02\x02\x02\u0915\u0913\x03\x02\x02\x02\u0916\u091C\x07\xE4" +
		"\x02\x02\u0917\u0918\x077\x02\x02\u0918\u0919\x07\xEC\x02\x02\u0919\u091A" +
		"\x05\b\x05\x02\u091A\u091B\x07\xE3\x02\x02\u091B\u091D\x03\x02\x02\x02" +
		"\u091C\u0917\x03\x02\x02\x02\u091C\u091D\x03\x02\x02\x02\u091D\u091F\x03" +
		"\x02\x02\x02\u091E\u0920\x07\u0107\x02\x02\u091F\u0920\x03\x02\x02\x02" +
		"\u091F\u091E\x03\x02\x02\x02\u0920\u0921\x03\x02\x02\x02\u0921\u092C\x05" +
		"\n\x06\x02\u0922\u092B\x07R\x02\x02\u0923\u092B\x05\u011E\x90\x02\u0924" +
		"\u0925\x07\xCE\x02\x02\u0925\u0926\x07\x1B\x02\x02\u0926\u092B\t1\x02" +
		"\x02\u0927\u0928\x07\xF6\x02\x02\u0928\u092B\x05:\x1E\x02\u0929\u092B" +
		"\x05\u0120\x91\x02\u092A\u0922\x03\x02\x02\x02\u092A\u0923\x03\x02\x02" +
		"\x02\u092A\u0924\x03\x02\x02\x02\u092A\u0927\x03\x02\x02\x02\u092A\u0929" +
		"\x03\x02\x02\x02\u092B\u092E\x03\x02\x02\x02\u092C\u092A\x03\x02\x02\x02" +
		"\u092C\u092D\x03\x02\x02\x02\u092D\u0939\x03\x02\x02\x02\u092E\u092C\x03" +
		"\x02\x02\x02\u092F\u0931\x05\xD0i\x02\u0930\u092F\x03\x02\x02\x02\u0931" +
		"\u0934\x03\x02\x02\x02\u0932\u0930\x03\x02\x02\x02\u0932\u0933\x03\x02" +
		"\x02\x02\u0933\u0935\x03\x02\x02\x02\u0934\u0932\x03\x02\x02\x02\u0935" +
		"\u093A\x05\xC6d\x02\u0936\u093A\x05\u0122\x92\x02\u0937\u0938\x07\f\x02" +
		"\x02\u0938\u093A\x050\x19\x02\u0939\u0932\x03\x02\x02\x02\u0939\u0936" +
		"\x03\x02\x02\x02\u0939\u0937\x03\x02\x02\x02\u093A\u0119\x03\x02\x02\x02" +
		"\u093B\u0940\x07\t\x02\x02\u093C\u0940\x07\x05\x02\x02\u093D\u093E\x07" +
		"-\x02\x02\u093E\u0940\x07\xE3\x02\x02\u093F\u093B\x03\x02\x02\x02\u093F" +
		"\u093C\x03\x02\x02\x02\u093F\u093D\x03\x02\x02\x02\u0940\u011B\x03\x02" +
		"\x02\x02\u0941\u094B\x07\xD5\x02\x02\u0942\u094B\x07\xF3\x02\x02\u0943" +
		"\u094B\x07\xC7\x02\x02\u0944\u094B\x07\xC5\x02\x02\u0945\u094B\x07\xBA" +
		"\x02\x02\u0946\u094B\x07\xCA\x02\x02\u0947\u094B\x07\xD0\x02\x02\u0948" +
		"\u094B\x07\xE8\x02\x02\u0949\u094B\x05\b\x05\x02\u094A\u0941\x03\x02\x02" +
		"\x02\u094A\u0942\x03\x02\x02\x02\u094A\u0943\x03\x02\x02\x02\u094A\u0944" +
		"\x03\x02\x02\x02\u094A\u0945\x03\x02\x02\x02\u094A\u0946\x03\x02\x02\x02" +
		"\u094A\u0947\x03\x02\x02\x02\u094A\u0948\x03\x02\x02\x02\u094A\u0949\x03" +
		"\x02\x02\x02\u094B\u094D\x03\x02\x02\x02\u094C\u094E\x07\u0107\x02\x02" +
		"\u094D\u094C\x03\x02\x02\x02\u094D\u094E\x03\x02\x02\x02\u094E\u0958\x03" +
		"\x02\x02\x02\u094F\u0950\x07\xE3\x02\x02\u0950\u0955\x05\b\x05\x02\u0951" +
		"\u0952\x07\u010F\x02\x02\u0952\u0954\x05\b\x05\x02\u0953\u0951\x03\x02" +
		"\x02\x02\u0954\u0957\x03\x02\x02\x02\u0955\u0953\x03\x02\x02\x02\u0955" +
		"\u0956\x03\x02\x02\x02\u0956\u0959\x03\x02\x02\x02\u0957\u0955\x03\x02" +
		"\x02\x02\u0958\u094F\x03\x02\x02\x02\u0958\u0959\x03\x02\x02\x02\u0959" +
		"\u011D\x03\x02\x02\x02\u095A\u095C\t2\x02\x02\u095B\u095D\x07\xBD\x02" +
		"\x02\u095C\u095B\x03\x02\x02\x02\u095C\u095D\x03\x02\x02\x02\u095D\u095E" +
		"\x03\x02\x02\x02\u095E\u095F\x05\b\x05\x02\u095F\u011F\x03\x02\x02\x02" +
		"\u0960\u096C\x07\x1D\x02\x02\u0961\u096C\x07\x1A\x02\x02\u0962\u0963\t" +
		"3\x02\x02\u0963\u0968\x05\n\x06\x02\u0964\u0965\x07\u010F\x02\x02\u0965" +
		"\u0967\x05\n\x06\x02\u0966\u0964\x03\x02\x02\x02\u0967\u096A\x03\x02\x02" +
		"\x02\u0968\u0966\x03\x02\x02\x02\u0968\u0969\x03\x02\x02\x02\u0969\u096C" +
		"\x03\x02\x02\x02\u096A\u0968\x03\x02\x02\x02\u096B\u0960\x03\x02\x02\x02" +
		"\u096B\u0961\x03\x02\x02\x02\u096B\u0962\x03\x02\x02\x02\u096C\u0121\x03" +
		"\x02\x02\x02\u096D\u096E\x07\x14\x02\x02\u096E\u0972\x07\xEF\x02\x02\u096F" +
		"\u0971\x05\xE2r\x02\u0970\u096F\x03\x02\x02\x02\u0971\u0974\x03\x02\x02" +
		"\x02\u0972\u0970\x03\x02\x02\x02\u0972\u0973\x03\x02\x02\x02\u0973\u0976" +
		"\x03\x02\x02\x02\u0974\u0972\x03\x02\x02\x02\u0975\u0977\x05\u0124\x93" +
		"\x02\u0976\u0975\x03\x02\x02\x02\u0977\u0978\x03\x02\x02\x02\u0978\u0976" +
		"\x03\x02\x02\x02\u0978\u0979\x03\x02\x02\x02\u0979\u097A\x03\x02\x02\x02" +
		"\u097A\u097C\x07\x7F\x02\x02\u097B\u097D\x05\b\x05\x02\u097C\u097B\x03" +
		"\x02\x02\x02\u097C\u097D\x03\x02\x02\x02\u097D\u0123\x03\x02\x02\x02\u097E" +
		"\u097F\x05\u0126\x94\x02\u097F\u0983\x07\xD8\x02\x02\u0980\u0982\x05\xE2" +
		"r\x02\u0981\u0980\x03\x02\x02\x02\u0982\u0985\x03\x02\x02\x02\u0983\u0981" +
		"\x03\x02\x02\x02\u0983\u0984\x03\x02\x02\x02\u0984\u0986\x03\x02\x02\x02" +
		"\u0985\u0983\x03\x02\x02\x02\u0986\u0987\x05\xC8e\x02\u0987\u0988\x07" +
		"\x7F\x02\x02\u0988\u0989\x05\u0126\x94\x02\u0989\u098A\x07\u0110\x02\x02" +
		"\u098A\u0125\x03\x02\x02\x02\u098B\u098F\x05\u011A\x8E\x02\u098C\u0990" +
		"\x07_\x02\x02\u098D\u098E\x07\x1B\x02\x02\u098E\u0990\x07W\x02\x02\u098F" +
		"\u098C\x03\x02\x02\x02\u098F\u098D\x03\x02\x02\x02\u0990\u0127\x03\x02" +
		"\x02\x02\u0991\u0992\x07\xC5\x02\x02\u0992\u0998\x05\u0102\x82\x02\u0993" +
		"\u0999\x05\u0132\x9A\x02\u0994\u0999\x05\u014E\xA8\x02\u0995\u0999\x05" +
		"\u0150\xA9\x02\u0996\u0999\x05\u0152\xAA\x02\u0997\u0999\x05\u0154\xAB" +
		"\x02\u0998\u0993\x03\x02\x02\x02\u0998\u0994\x03\x02\x02\x02\u0998\u0995" +
		"\x03\x02\x02\x02\u0998\u0996\x03\x02\x02\x02\u0998\u0997\x03\x02\x02\x02" +
		"\u0999\u09EE\x03\x02\x02\x02\u099A\u099B\x07\xBA\x02\x02\u099B\u099D\x07" +
		"\xEC\x02\x02\u099C\u099E\x05\u0104\x83\x02\u099D\u099C\x03\x02\x02\x02" +
		"\u099D\u099E\x03\x02\x02\x02\u099E\u099F\x03\x02\x02\x02\u099F\u09A7\x05" +
		"\f\x07\x02\u09A0\u09A2\x05\u0142\xA2\x02\u09A1\u09A0\x03\x02\x02\x02\u09A2" +
		"\u09A3\x03\x02\x02\x02\u09A3\u09A1\x03\x02\x02\x02\u09A3\u09A4\x03\x02" +
		"\x02\x02\u09A4\u09A8\x03\x02\x02\x02\u09A5\u09A8\x05\u014A\xA6\x02\u09A6" +
		"\u09A8\x05\u014C\xA7\x02\u09A7\u09A1\x03\x02\x02\x02\u09A7\u09A5\x03\x02" +
		"\x02\x02\u09A7\u09A6\x03\x02\x02\x02\u09A8\u09EE\x03\x02\x02\x02\u09A9" +
		"\u09AA\x07\xBA\x02\x02\u09AA\u09EE\x05\u0154\xAB\x02\u09AB\u09AC\x07\xBA" +
		"\x02\x02\u09AC\u09AD\x07\xEF\x02\x02\u09AD\u09AE\x05\f\x07\x02\u09AE\u09AF" +
		"\t4\x02\x02\u09AF\u09EE\x03\x02\x02\x02\u09B0\u09B1\x07\xCA\x02\x02\u09B1" +
		"\u09B2\x05\u0102\x82\x02\u09B2\u09B4\x05\u012A\x96\x02\u09B3\u09B5\x05" +
		"\u0104\x83\x02\u09B4\u09B3\x03\x02\x02\x02\u09B4\u09B5\x03\x02\x02\x02" +
		"\u09B5\u09B6\x03\x02\x02\x02\u09B6\u09B8\x05\f\x07\x02\u09B7\u09B9\x05" +
		" \x11\x02\u09B8\u09B7\x03\x02\x02\x02\u09B8\u09B9\x03\x02\x02\x02\u09B9" +
		"\u09EE\x03\x02\x02\x02\u09BA\u09BB\x07e\x02\x02\u09BB\u09BC\x07\xEC\x02" +
		"\x02\u09BC\u09BE\x05\f\x07\x02\u09BD\u09BF\x05 \x11\x02\u09BE\u09BD\x03" +
		"\x02\x02\x02\u09BE\u09BF\x03\x02\x02\x02\u09BF\u09EE\x03\x02\x02\x02\u09C0" +
		"\u09C1\x07T\x02\x02\u09C1\u09C2\x05\f\x07\x02\u09C2\u09C3\x07\xEE\x02" +
		"\x02\u09C3\u09C4\x05\b\x05\x02\u09C4\u09EE\x03\x02\x02\x02\u09C5\u09C6" +
		"\x07\x12\x02\x02\u09C6\u09CB\x07\xE4\x02\x02\u09C7\u09CC\x07\xEC\x02\x02" +
		"\u09C8\u09CC\x07\x10\x02\x02\u09C9\u09CA\x07\u0107\x02\x02\u09CA\u09CC" +
		"\x07\xF5\x02\x02\u09CB\u09C7\x03\x02\x02\x02\u09CB\u09C8\x03\x02\x02\x02" +
		"\u09CB\u09C9\x03\x02\x02\x02\u09CC\u09CD\x03\x02\x02\x02\u09CD\u09CE\x05" +
		"\n\x06\x02\u09CE\u09CF\x07\xD8\x02\x02\u09CF\u09D0\x05,\x17\x02\u09D0" +
		"\u09EE\x03\x02\x02\x02\u09D1\u09D2\t5\x02\x02\u09D2\u09D7\x05\u012C\x97" +
		"\x02\u09D3\u09D4\x07\u010F\x02\x02\u09D4\u09D6\x05\u012C\x97\x02\u09D5" +
		"\u09D3\x03\x02\x02\x02\u09D6\u09D9\x03\x02\x02\x02\u09D7\u09D5\x03\x02" +
		"\x02\x02\u09D7\u09D8\x03\x02\x02\x02\u09D8\u09DF\x03\x02\x02\x02\u09D9" +
		"\u09D7\x03\x02\x02\x02\u09DA\u09DC\x07\xE4\x02\x02\u09DB\u09DD\x05\u012E" +
		"\x98\x02\u09DC\u09DB\x03\x02\x02\x02\u09DC\u09DD\x03\x02\x02\x02\u09DD" +
		"\u09DE\x03\x02\x02\x02\u09DE\u09E0\x05\f\x07\x02\u09DF\u09DA\x03\x02\x02" +
		"\x02\u09DF\u09E0\x03\x02\x02\x02\u09E0\u09E1\x03\x02\x02\x02\u09E1\u09E2" +
		"\t6\x02\x02\u09E2\u09E7\x05\b\x05\x02\u09E3\u09E4\x07\u010F\x02\x02\u09E4" +
		"\u09E6\x05\b\x05\x02\u09E5\u09E3\x03\x02\x02\x02\u09E6\u09E9\x03\x02\x02" +
		"\x02\u09E7\u09E5\x03\x02\x02\x02\u09E7\u09E8\x03\x02\x02\x02\u09E8\u09EB" +
		"\x03\x02\x02\x02\u09E9\u09E7\x03\x02\x02\x02\u09EA\u09EC\x05\u0130\x99" +
		"\x02\u09EB\u09EA\x03\x02\x02\x02\u09EB\u09EC\x03\x02\x02\x02\u09EC\u09EE" +
		"\x03\x02\x02\x02\u09ED\u0991\x03\x02\x02\x02\u09ED\u099A\x03\x02\x02\x02" +
		"\u09ED\u09A9\x03\x02\x02\x02\u09ED\u09AB\x03\x02\x02\x02\u09ED\u09B0\x03" +
		"\x02\x02\x02\u09ED\u09BA\x03\x02\x02\x02\u09ED\u09C0\x03\x02\x02\x02\u09ED" +
		"\u09C5\x03\x02\x02\x02\u09ED\u09D1\x03\x02\x02\x02\u09EE\u0129\x03\x02" +
		"\x02\x02\u09EF\u09FC\x07\xEC\x02\x02\u09F0\u09FC\x07\xF5\x02\x02\u09F1" +
		"\u09FC\x07\xD4\x02\x02\u09F2\u09FC\x07\\\x02\x02\u09F3\u09FC\x07b\x02" +
		"\x02\u09F4\u09F6\t7\x02\x02\u09F5\u09F7\x07\n\x02\x02\u09F6\u09F5\x03" +
		"\x02\x02\x02\u09F6\u09F7\x03\x02\x02\x02\u09F7\u09FC\x03\x02\x02\x02\u09F8" +
		"\u09FC\x07\xA4\x02\x02\u09F9\u09FC\x07\x87\x02\x02\u09FA\u09FC\x07\xEF" +
		"\x02\x02\u09FB\u09EF\x03\x02\x02\x02\u09FB\u09F0\x03\x02\x02\x02\u09FB" +
		"\u09F1\x03\x02\x02\x02\u09FB\u09F2\x03\x02\x02\x02\u09FB\u09F3\x03\x02" +
		"\x02\x02\u09FB\u09F4\x03\x02\x02\x02\u09FB\u09F8\x03\x02\x02\x02\u09FB" +
		"\u09F9\x03\x02\x02\x02\u09FB\u09FA\x03\x02\x02\x02\u09FC\u012B\x03\x02" +
		"\x02\x02\u09FD\u09FF\n8\x02\x02\u09FE\u09FD\x03\x02\x02\x02\u09FF\u0A00" +
		"\x03\x02\x02\x02\u0A00\u09FE\x03\x02\x02\x02\u0A00\u0A01\x03\x02\x02\x02" +
		"\u0A01\u0A05\x03\x02\x02\x02\u0A02\u0A03\x07\xE4\x02\x02\u0A03\u0A04\x07" +
		"\x13\x02\x02\u0A04\u0A06\x07\u0107\x02\x02\u0A05\u0A02\x03\x02\x02\x02" +
		"\u0A05\u0A06\x03\x02\x02\x02\u0A06\u0A08\x03\x02\x02\x02\u0A07\u0A09\x05" +
		"\x10\t\x02";
	private static readonly _serializedATNSegment5: string =
		"\u0A08\u0A07\x03\x02\x02\x02\u0A08\u0A09\x03\x02\x02\x02\u0A09\u012D\x03" +
		"\x02\x02\x02\u0A0A\u0A0B\x07\u0107\x02\x02\u0A0B\u012F\x03\x02\x02\x02" +
		"\u0A0C\u0A0D\t9\x02\x02\u0A0D\u0A0E\x05\x1E\x10\x02\u0A0E\u0131\x03\x02" +
		"\x02\x02\u0A0F\u0A11\x07\xEC\x02\x02\u0A10\u0A12\x05\u0104\x83\x02\u0A11" +
		"\u0A10\x03\x02\x02\x02\u0A11\u0A12\x03\x02\x02\x02\u0A12\u0A13\x03\x02" +
		"\x02\x02\u0A13\u0A16\x05\f\x07\x02\u0A14\u0A15\x07\xE3\x02\x02\u0A15\u0A17" +
		"\x05\f\x07\x02\u0A16\u0A14\x03\x02\x02\x02\u0A16\u0A17\x03\x02\x02\x02" +
		"\u0A17\u0A23\x03\x02\x02\x02\u0A18\u0A19\x07\u010D\x02\x02\u0A19\u0A1E" +
		"\x05\u0136\x9C\x02\u0A1A\u0A1B\x07\u010F\x02\x02\u0A1B\u0A1D\x05\u0136" +
		"\x9C\x02\u0A1C\u0A1A\x03\x02\x02\x02\u0A1D\u0A20\x03\x02\x02\x02\u0A1E" +
		"\u0A1C\x03\x02\x02\x02\u0A1E\u0A1F\x03\x02\x02\x02\u0A1F\u0A21\x03\x02" +
		"\x02\x02\u0A20\u0A1E\x03\x02\x02\x02\u0A21\u0A22\x07\u010E\x02\x02\u0A22" +
		"\u0A24\x03\x02\x02\x02\u0A23\u0A18\x03\x02\x02\x02\u0A23\u0A24\x03\x02" +
		"\x02\x02\u0A24\u0A26\x03\x02\x02\x02\u0A25\u0A27\x05\u0134\x9B\x02\u0A26" +
		"\u0A25\x03\x02\x02\x02\u0A26\u0A27\x03\x02\x02\x02\u0A27\u0A2A\x03\x02" +
		"\x02\x02\u0A28\u0A29\x07\xBD\x02\x02\u0A29\u0A2B\x05R*\x02\u0A2A\u0A28" +
		"\x03\x02\x02\x02\u0A2A\u0A2B\x03\x02\x02\x02\u0A2B\u0133\x03\x02\x02\x02" +
		"\u0A2C\u0A35\x05\b\x05\x02\u0A2D\u0A35\x07\xE4\x02\x02\u0A2E\u0A35\x07" +
		"\xF8\x02\x02\u0A2F\u0A35\x07\xA1\x02\x02\u0A30\u0A35\x07\xB2\x02\x02\u0A31" +
		"\u0A35\x07\xC6\x02\x02\u0A32\u0A35\x07\xCE\x02\x02\u0A33\u0A35\x07\xE0" +
		"\x02\x02\u0A34\u0A2C\x03\x02\x02\x02\u0A34\u0A2D\x03\x02\x02\x02\u0A34" +
		"\u0A2E\x03\x02\x02\x02\u0A34\u0A2F\x03\x02\x02\x02\u0A34\u0A30\x03\x02" +
		"\x02\x02\u0A34\u0A31\x03\x02\x02\x02\u0A34\u0A32\x03\x02\x02\x02\u0A34" +
		"\u0A33\x03\x02\x02\x02\u0A35\u0A42\x03\x02\x02\x02\u0A36\u0A41\n:\x02" +
		"\x02\u0A37\u0A41\x05\x1A\x0E\x02\u0A38\u0A3E\x07\xBD\x02\x02\u0A39\u0A3F" +
		"\x05\b\x05\x02\u0A3A\u0A3B\x07\u010D\x02\x02\u0A3B\u0A3C\x05\x1E\x10\x02" +
		"\u0A3C\u0A3D\x07\u010E\x02\x02\u0A3D\u0A3F\x03\x02\x02\x02\u0A3E\u0A39" +
		"\x03\x02\x02\x02\u0A3E\u0A3A\x03\x02\x02\x02\u0A3F\u0A41\x03\x02\x02\x02" +
		"\u0A40\u0A36\x03\x02\x02\x02\u0A40\u0A37\x03\x02\x02\x02\u0A40\u0A38\x03" +
		"\x02\x02\x02\u0A41\u0A44\x03\x02\x02\x02\u0A42\u0A40\x03\x02\x02\x02\u0A42" +
		"\u0A43\x03\x02\x02\x02\u0A43\u0135\x03\x02\x02\x02\u0A44\u0A42\x03\x02" +
		"\x02\x02\u0A45\u0A49\x05\u013C\x9F\x02\u0A46\u0A48\x05\u0140\xA1\x02\u0A47" +
		"\u0A46\x03\x02\x02\x02\u0A48\u0A4B\x03\x02\x02\x02\u0A49\u0A47\x03\x02" +
		"\x02\x02\u0A49\u0A4A\x03\x02\x02\x02\u0A4A\u0A56\x03\x02\x02\x02\u0A4B" +
		"\u0A49\x03\x02\x02\x02\u0A4C\u0A56\x05\u0138\x9D\x02\u0A4D\u0A52\x07\u0100" +
		"\x02\x02\u0A4E\u0A51\n;\x02\x02\u0A4F\u0A51\x05\x1A\x0E\x02\u0A50\u0A4E" +
		"\x03\x02\x02\x02\u0A50\u0A4F\x03\x02\x02\x02\u0A51\u0A54\x03\x02\x02\x02" +
		"\u0A52\u0A50\x03\x02\x02\x02\u0A52\u0A53\x03\x02\x02\x02\u0A53\u0A56\x03" +
		"\x02\x02\x02\u0A54\u0A52\x03\x02\x02\x02\u0A55\u0A45\x03\x02\x02\x02\u0A55" +
		"\u0A4C\x03\x02\x02\x02\u0A55\u0A4D\x03\x02\x02\x02\u0A56\u0137\x03\x02" +
		"\x02\x02\u0A57\u0A63\x05\b\x05\x02\u0A58\u0A5B\x05\x12\n\x02\u0A59\u0A5B" +
		"\x05\u013A\x9E\x02\u0A5A\u0A58\x03\x02\x02\x02\u0A5A\u0A59\x03\x02\x02" +
		"\x02\u0A5B\u0A60\x03\x02\x02\x02\u0A5C\u0A5F\x05\u013A\x9E\x02\u0A5D\u0A5F" +
		"\x05\u0140\xA1\x02\u0A5E\u0A5C\x03\x02\x02\x02\u0A5E\u0A5D\x03\x02\x02" +
		"\x02\u0A5F\u0A62\x03\x02\x02\x02\u0A60\u0A5E\x03\x02\x02\x02\u0A60\u0A61" +
		"\x03\x02\x02\x02\u0A61\u0A64\x03\x02\x02\x02\u0A62\u0A60\x03\x02\x02\x02" +
		"\u0A63\u0A5A\x03\x02\x02\x02\u0A63\u0A64\x03\x02\x02\x02\u0A64\u0139\x03" +
		"\x02\x02\x02\u0A65\u0A68\x07\xC6\x02\x02\u0A66\u0A67\x07\xE4\x02\x02\u0A67" +
		"\u0A69\x07\xE2\x02\x02\u0A68\u0A66\x03\x02\x02\x02\u0A68\u0A69\x03\x02" +
		"\x02\x02\u0A69\u0A6A\x03\x02\x02\x02\u0A6A\u0A86\x05\"\x12\x02\u0A6B\u0A73" +
		"\x07\x88\x02\x02\u0A6C\u0A74\x07\x06\x02\x02\u0A6D\u0A6E\x07\xC0\x02\x02" +
		"\u0A6E\u0A71\x07\xC6\x02\x02\u0A6F\u0A70\x07\xE4\x02\x02\u0A70\u0A72\x07" +
		"\xE2\x02\x02\u0A71\u0A6F\x03\x02\x02\x02\u0A71\u0A72\x03\x02\x02\x02\u0A72" +
		"\u0A74\x03\x02\x02\x02\u0A73\u0A6C\x03\x02\x02\x02\u0A73\u0A6D\x03\x02" +
		"\x02\x02\u0A73\u0A74\x03\x02\x02\x02\u0A74\u0A76\x03\x02\x02\x02\u0A75" +
		"\u0A6B\x03\x02\x02\x02\u0A75\u0A76\x03\x02\x02\x02\u0A76\u0A77\x03\x02" +
		"\x02\x02\u0A77\u0A80\x07\xBD\x02\x02\u0A78\u0A7A\x07(\x02\x02\u0A79\u0A7B" +
		"\x05\x1A\x0E\x02\u0A7A\u0A79\x03\x02\x02\x02\u0A7A\u0A7B\x03\x02\x02\x02" +
		"\u0A7B\u0A81\x03\x02\x02\x02\u0A7C\u0A7D\x07\u010D\x02\x02\u0A7D\u0A7E" +
		"\x05\"\x12\x02\u0A7E\u0A7F\x07\u010E\x02\x02\u0A7F\u0A81\x03\x02\x02\x02" +
		"\u0A80\u0A78\x03\x02\x02\x02\u0A80\u0A7C\x03\x02\x02\x02\u0A81\u0A86\x03" +
		"\x02\x02\x02\u0A82\u0A83\x07v\x02\x02\u0A83\u0A86\x05\b\x05\x02\u0A84" +
		"\u0A86\x05\u013C\x9F\x02\u0A85\u0A65\x03\x02\x02\x02\u0A85\u0A75\x03\x02" +
		"\x02\x02\u0A85\u0A82\x03\x02\x02\x02\u0A85\u0A84\x03\x02\x02\x02\u0A86" +
		"\u013B\x03\x02\x02\x02\u0A87\u0A88\x07w\x02\x02\u0A88\u0A8A\x05\b\x05" +
		"\x02\u0A89\u0A87\x03\x02\x02\x02\u0A89\u0A8A\x03\x02\x02\x02\u0A8A\u0A8B" +
		"\x03\x02\x02\x02\u0A8B\u0A8C\x05\u013E\xA0\x02\u0A8C\u013D\x03\x02\x02" +
		"\x02\u0A8D\u0A8F\x07\xE0\x02\x02\u0A8E\u0A8D\x03\x02\x02\x02\u0A8E\u0A8F" +
		"\x03\x02\x02\x02\u0A8F\u0A90\x03\x02\x02\x02\u0A90\u0AB2\x07\xE2\x02\x02" +
		"\u0A91\u0A92\x07\xA3\x02\x02\u0A92\u0A95\x07/\x02\x02\u0A93\u0A95\x07" +
		"\xF2\x02\x02\u0A94\u0A91\x03\x02\x02\x02\u0A94\u0A93\x03\x02\x02\x02\u0A95" +
		"\u0A97\x03\x02\x02\x02\u0A96\u0A98\x05\x10\t\x02\u0A97\u0A96\x03\x02\x02" +
		"\x02\u0A97\u0A98\x03\x02\x02\x02\u0A98\u0AB2\x03\x02\x02\x02\u0A99\u0A9A" +
		"\x07\xC2\x02\x02\u0A9A\u0A9B\x07\u010D\x02\x02\u0A9B\u0A9C\x05\"\x12\x02" +
		"\u0A9C\u0A9D\x07\u010E\x02\x02\u0A9D\u0AB2\x03\x02\x02\x02\u0A9E\u0A9F" +
		"\x07\x85\x02\x02\u0A9F\u0AA0\x07/\x02\x02\u0AA0\u0AA2\x05\x10\t\x02\u0AA1" +
		"\u0A9E\x03\x02\x02\x02\u0AA1\u0AA2\x03\x02\x02\x02\u0AA2\u0AA3\x03\x02" +
		"\x02\x02\u0AA3\u0AA4\x07\xA5\x02\x02\u0AA4\u0AA6\x05\f\x07\x02\u0AA5\u0AA7" +
		"\x05\x10\t\x02\u0AA6\u0AA5\x03\x02\x02\x02\u0AA6\u0AA7\x03\x02\x02\x02" +
		"\u0AA7\u0AAF\x03\x02\x02\x02\u0AA8\u0AA9\x07\xE4\x02\x02\u0AA9\u0AAD\x07" +
		"\xC7\x02\x02\u0AAA\u0AAE\x07\r\x02\x02\u0AAB\u0AAC\x07\xEA\x02\x02\u0AAC" +
		"\u0AAE\x07\xE2\x02\x02\u0AAD\u0AAA\x03\x02\x02\x02\u0AAD\u0AAB\x03\x02" +
		"\x02\x02\u0AAE\u0AB0\x03\x02\x02\x02\u0AAF\u0AA8\x03\x02\x02\x02\u0AAF" +
		"\u0AB0\x03\x02\x02\x02\u0AB0\u0AB2\x03\x02\x02\x02\u0AB1\u0A8E\x03\x02" +
		"\x02\x02\u0AB1\u0A94\x03\x02\x02\x02\u0AB1\u0A99\x03\x02\x02\x02\u0AB1" +
		"\u0AA1\x03\x02\x02\x02\u0AB2\u013F\x03\x02\x02\x02\u0AB3\u0AD0\x07\u0107" +
		"\x02\x02\u0AB4\u0AD0\x07\u0108\x02\x02\u0AB5\u0AD0\x07\u0106\x02\x02\u0AB6" +
		"\u0AD0\x07\u0104\x02\x02\u0AB7\u0AD0\x07\u010B\x02\x02\u0AB8\u0AD0\x07" +
		"\x1D\x02\x02\u0AB9\u0AD0\x07\x1A\x02\x02\u0ABA\u0AD0\x07)\x02\x02\u0ABB" +
		"\u0AD0\x07\xB2\x02\x02\u0ABC\u0AD0\x07\xD4\x02\x02\u0ABD\u0AD0\x072\x02" +
		"\x02\u0ABE\u0AD0\x07U\x02\x02\u0ABF\u0AD0\x07\xEB\x02\x02\u0AC0\u0AD0" +
		"\x07\xF8\x02\x02\u0AC1\u0AD0\x07\xC0\x02\x02\u0AC2\u0AD0\x07\x17\x02\x02" +
		"\u0AC3\u0AD0\x07\xDF\x02\x02\u0AC4\u0AD0\x07\xE6\x02\x02\u0AC5\u0AD0\x07" +
		":\x02\x02\u0AC6\u0AD0\x07\xD7\x02\x02\u0AC7\u0AD0\x071\x02\x02\u0AC8\u0AD0" +
		"\x07h\x02\x02\u0AC9\u0AD0\x07\r\x02\x02\u0ACA\u0ACB\x07\xE0\x02\x02\u0ACB" +
		"\u0AD0\x07\u0107\x02\x02\u0ACC\u0AD0\x07\xD8\x02\x02\u0ACD\u0AD0\x07\u0115" +
		"\x02\x02\u0ACE\u0AD0\x07\u0120\x02\x02\u0ACF\u0AB3\x03\x02\x02\x02\u0ACF" +
		"\u0AB4\x03\x02\x02\x02\u0ACF\u0AB5\x03\x02\x02\x02\u0ACF\u0AB6\x03\x02" +
		"\x02\x02\u0ACF\u0AB7\x03\x02\x02\x02\u0ACF\u0AB8\x03\x02\x02\x02\u0ACF" +
		"\u0AB9\x03\x02\x02\x02\u0ACF\u0ABA\x03\x02\x02\x02\u0ACF\u0ABB\x03\x02" +
		"\x02\x02\u0ACF\u0ABC\x03\x02\x02\x02\u0ACF\u0ABD\x03\x02\x02\x02\u0ACF" +
		"\u0ABE\x03\x02\x02\x02\u0ACF\u0ABF\x03\x02\x02\x02\u0ACF\u0AC0\x03\x02" +
		"\x02\x02\u0ACF\u0AC1\x03\x02\x02\x02\u0ACF\u0AC2\x03\x02\x02\x02\u0ACF" +
		"\u0AC3\x03\x02\x02\x02\u0ACF\u0AC4\x03\x02\x02\x02\u0ACF\u0AC5\x03\x02" +
		"\x02\x02\u0ACF\u0AC6\x03\x02\x02\x02\u0ACF\u0AC7\x03\x02\x02\x02\u0ACF" +
		"\u0AC8\x03\x02\x02\x02\u0ACF\u0AC9\x03\x02\x02\x02\u0ACF\u0ACA\x03\x02" +
		"\x02\x02\u0ACF\u0ACC\x03\x02\x02\x02\u0ACF\u0ACD\x03\x02\x02\x02\u0ACF" +
		"\u0ACE\x03\x02\x02\x02\u0AD0\u0AD2\x03\x02\x02\x02\u0AD1\u0AD3\x05\x1A" +
		"\x0E\x02\u0AD2\u0AD1\x03\x02\x02\x02\u0AD2\u0AD3\x03\x02\x02\x02\u0AD3" +
		"\u0141\x03\x02\x02\x02\u0AD4\u0AE3\t<\x02\x02\u0AD5\u0AD6\x07\u010D\x02" +
		"\x02\u0AD6\u0ADB\x05\u0136\x9C\x02\u0AD7\u0AD8\x07\u010F\x02\x02\u0AD8" +
		"\u0ADA\x05\u0136\x9C\x02\u0AD9\u0AD7\x03\x02\x02\x02\u0ADA\u0ADD\x03\x02" +
		"\x02\x02\u0ADB\u0AD9\x03\x02\x02\x02\u0ADB\u0ADC\x03\x02\x02\x02\u0ADC" +
		"\u0ADE\x03\x02\x02\x02\u0ADD\u0ADB\x03\x02\x02\x02\u0ADE\u0AE0\x07\u010E" +
		"\x02\x02\u0ADF\u0AE1\x05\u0144\xA3\x02\u0AE0\u0ADF\x03\x02\x02\x02\u0AE0" +
		"\u0AE1\x03\x02\x02\x02\u0AE1\u0AE4\x03\x02\x02\x02\u0AE2\u0AE4\x05\u0136" +
		"\x9C\x02\u0AE3\u0AD5\x03\x02\x02\x02\u0AE3\u0AE2\x03\x02\x02\x02\u0AE4" +
		"\u0B1E\x03\x02\x02\x02\u0AE5\u0AE6\x076\x02\x02\u0AE6\u0AEA\x05\u0146" +
		"\xA4\x02\u0AE7\u0AE9\x05\u0140\xA1\x02\u0AE8\u0AE7\x03\x02\x02\x02\u0AE9" +
		"\u0AEC\x03\x02\x02\x02\u0AEA\u0AE8\x03\x02\x02\x02\u0AEA\u0AEB\x03\x02" +
		"\x02\x02\u0AEB\u0B1E\x03\x02\x02\x02\u0AEC\u0AEA\x03\x02\x02\x02\u0AED" +
		"\u0AF2\x07\xCA\x02\x02\u0AEE\u0AEF\x07\x10\x02\x02\u0AEF\u0AF3\x05\b\x05" +
		"\x02\u0AF0\u0AF3\x05\x10\t\x02\u0AF1\u0AF3\x05\u0146\xA4\x02\u0AF2\u0AEE" +
		"\x03\x02\x02\x02\u0AF2\u0AF0\x03\x02\x02\x02\u0AF2\u0AF1\x03\x02\x02\x02" +
		"\u0AF3\u0AF7\x03\x02\x02\x02\u0AF4\u0AF6\x05\u0148\xA5\x02\u0AF5\u0AF4" +
		"\x03\x02\x02\x02\u0AF6\u0AF9\x03\x02\x02\x02\u0AF7\u0AF5\x03\x02\x02\x02" +
		"\u0AF7\u0AF8\x03\x02\x02\x02\u0AF8\u0B1E\x03\x02\x02\x02\u0AF9\u0AF7\x03" +
		"\x02\x02\x02\u0AFA\u0AFB\x07\xEA\x02\x02\u0AFB\u0AFF\x07\u0107\x02\x02" +
		"\u0AFC\u0AFD\x07\x10\x02\x02\u0AFD\u0B00\x05\b\x05\x02\u0AFE\u0B00\x05" +
		"\x10\t\x02\u0AFF\u0AFC\x03\x02\x02\x02\u0AFF\u0AFE\x03\x02\x02\x02\u0B00" +
		"\u0B04\x03\x02\x02\x02\u0B01\u0B03\x05\u0148\xA5\x02\u0B02\u0B01\x03\x02" +
		"\x02\x02\u0B03\u0B06\x03\x02\x02\x02\u0B04\u0B02\x03\x02\x02\x02\u0B04" +
		"\u0B05\x03\x02\x02\x02\u0B05\u0B1E\x03\x02\x02\x02\u0B06\u0B04\x03\x02" +
		"\x02\x02\u0B07\u0B0A\x07T\x02\x02\u0B08\u0B09\t=\x02\x02\u0B09\u0B0B\x05" +
		"\b\x05\x02\u0B0A\u0B08\x03\x02\x02\x02\u0B0A\u0B0B\x03\x02\x02\x02\u0B0B" +
		"\u0B0C\x03\x02\x02\x02\u0B0C\u0B0D\x07\xEE\x02\x02\u0B0D\u0B1E\x05\b\x05" +
		"\x02\u0B0E\u0B10\t4\x02\x02\u0B0F\u0B11\x07\u0107\x02\x02\u0B10\u0B0F" +
		"\x03\x02\x02\x02\u0B10\u0B11\x03\x02\x02\x02\u0B11\u0B1B\x03\x02\x02\x02" +
		"\u0B12\u0B16\x05\u0146\xA4\x02\u0B13\u0B15\x05\u0140\xA1\x02\u0B14\u0B13" +
		"\x03\x02\x02\x02\u0B15\u0B18\x03\x02\x02\x02\u0B16\u0B14\x03\x02\x02\x02" +
		"\u0B16\u0B17\x03\x02\x02\x02\u0B17\u0B1C\x03\x02\x02\x02\u0B18\u0B16\x03" +
		"\x02\x02\x02\u0B19\u0B1A\x07\xB9\x02\x02\u0B1A\u0B1C\x07\u0107\x02\x02" +
		"\u0B1B\u0B12\x03\x02\x02\x02\u0B1B\u0B19\x03\x02\x02\x02\u0B1C\u0B1E\x03" +
		"\x02\x02\x02\u0B1D\u0AD4\x03\x02\x02\x02\u0B1D\u0AE5\x03\x02\x02\x02\u0B1D" +
		"\u0AED\x03\x02\x02\x02\u0B1D\u0AFA\x03\x02\x02\x02\u0B1D\u0B07\x03\x02" +
		"\x02\x02\u0B1D\u0B0E\x03\x02\x02\x02\u0B1E\u0143\x03\x02\x02\x02\u0B1F" +
		"\u0B2B\t>\x02\x02\u0B20\u0B2A\x07\u0107\x02\x02\u0B21\u0B2A\x077\x02\x02" +
		"\u0B22\u0B2A\x07i\x02\x02\u0B23\u0B2A\x07\xEC\x02\x02\u0B24\u0B2A\x07" +
		"\u0108\x02\x02\u0B25\u0B2A\x07\xA7\x02\x02\u0B26\u0B2A\x07\xBD\x02\x02" +
		"\u0B27\u0B2A\x07h\x02\x02\u0B28\u0B2A\x05\x1A\x0E\x02\u0B29\u0B20\x03" +
		"\x02\x02\x02\u0B29\u0B21\x03\x02\x02\x02\u0B29\u0B22\x03\x02\x02\x02\u0B29" +
		"\u0B23\x03\x02\x02\x02\u0B29\u0B24\x03\x02\x02\x02\u0B29\u0B25\x03\x02" +
		"\x02\x02\u0B29\u0B26\x03\x02\x02\x02\u0B29\u0B27\x03\x02\x02\x02\u0B29" +
		"\u0B28\x03\x02\x02\x02\u0B2A\u0B2D\x03\x02\x02\x02\u0B2B\u0B29\x03\x02" +
		"\x02\x02\u0B2B\u0B2C\x03\x02\x02\x02\u0B2C\u0145\x03\x02\x02\x02\u0B2D" +
		"\u0B2B\x03\x02\x02\x02\u0B2E\u0B2F\x07w\x02\x02\u0B2F\u0B35\x05\b\x05" +
		"\x02\u0B30\u0B31\x07\xA3\x02\x02\u0B31\u0B35\x07/\x02\x02\u0B32\u0B33" +
		"\x07\xF2\x02\x02\u0B33\u0B35\x05\x10\t\x02\u0B34\u0B2E\x03\x02\x02\x02" +
		"\u0B34\u0B30\x03\x02\x02\x02\u0B34\u0B32\x03\x02\x02\x02\u0B35\u0147\x03" +
		"\x02\x02\x02\u0B36\u0B3F\x07\r\x02\x02\u0B37\u0B3F\x07w\x02\x02\u0B38" +
		"\u0B3F\x07\u0107\x02\x02\u0B39\u0B3F\x07\u0106\x02\x02\u0B3A\u0B3C\x07" +
		"\xCA\x02\x02\u0B3B\u0B3A\x03\x02\x02\x02\u0B3B\u0B3C\x03\x02\x02\x02\u0B3C" +
		"\u0B3D\x03\x02\x02\x02\u0B3D\u0B3F\x07\xD4\x02\x02\u0B3E\u0B36\x03\x02" +
		"\x02\x02\u0B3E\u0B37\x03\x02\x02\x02\u0B3E\u0B38\x03\x02\x02\x02\u0B3E" +
		"\u0B39\x03\x02\x02\x02\u0B3E\u0B3B\x03\x02\x02\x02\u0B3F\u0149\x03\x02" +
		"\x02\x02\u0B40\u0B41\x07\x04\x02\x02\u0B41\u0B45\x05\x1C\x0F\x02\u0B42" +
		"\u0B43\t?\x02\x02\u0B43\u0B45\t \x02\x02\u0B44\u0B40\x03\x02\x02\x02\u0B44" +
		"\u0B42\x03\x02\x02\x02\u0B45\u0B46\x03\x02\x02\x02\u0B46\u0B47\x05\x1E" +
		"\x10\x02\u0B47\u014B\x03\x02\x02\x02\u0B48\u0B51\x07\u0107\x02\x02\u0B49" +
		"\u0B51\x07O\x02\x02\u0B4A\u0B51\x07W\x02\x02\u0B4B\u0B51\x07:\x02\x02" +
		"\u0B4C\u0B51\x075\x02\x02\u0B4D\u0B51\x07\xEA\x02\x02\u0B4E\u0B4F\t4\x02" +
		"\x02\u0B4F\u0B51\t@\x02\x02\u0B50\u0B48\x03\x02\x02\x02\u0B50\u0B49\x03" +
		"\x02\x02\x02\u0B50\u0B4A\x03\x02\x02\x02\u0B50\u0B4B\x03\x02\x02\x02\u0B50" +
		"\u0B4C\x03\x02\x02\x02\u0B50\u0B4D\x03\x02\x02\x02\u0B50\u0B4E\x03\x02" +
		"\x02\x02\u0B51\u0B52\x03\x02\x02\x02\u0B52\u0B53\x05\x1E\x10\x02\u0B53" +
		"\u014D\x03\x02\x02\x02\u0B54\u0B56\x07\xD4\x02\x02\u0B55\u0B57\x05\u0104" +
		"\x83\x02\u0B56\u0B55\x03\x02\x02\x02\u0B56\u0B57\x03\x02\x02\x02\u0B57" +
		"\u0B58\x03\x02\x02\x02\u0B58\u0B59\x05\f\x07\x02\u0B59\u0B5A\x07\xE4\x02" +
		"\x02\u0B5A\u0B5C\x05\f\x07\x02\u0B5B\u0B5D\x05\b\x05\x02\u0B5C\u0B5B\x03" +
		"\x02\x02\x02\u0B5C\u0B5D\x03\x02\x02\x02\u0B5D\u0B5E\x03\x02\x02\x02\u0B5E" +
		"\u0B5F\x07\u010D\x02\x02\u0B5F\u0B64\x05P)\x02\u0B60\u0B61\x07\u010F\x02" +
		"\x02\u0B61\u0B63\x05P)\x02\u0B62\u0B60\x03\x02\x02\x02\u0B63\u0B66\x03" +
		"\x02\x02\x02\u0B64\u0B62\x03\x02\x02\x02\u0B64\u0B65\x03\x02\x02\x02\u0B65" +
		"\u0B67\x03\x02\x02\x02\u0B66\u0B64\x03\x02\x02\x02\u0B67\u0B69\x07\u010E" +
		"\x02\x02\u0B68\u0B6A\x05 \x11\x02\u0B69\u0B68\x03\x02\x02\x02\u0B69\u0B6A" +
		"\x03\x02\x02\x02\u0B6A\u014F\x03\x02\x02\x02\u0B6B\u0B6D\x07\xF5\x02\x02" +
		"\u0B6C\u0B6E\x05\u0104\x83\x02\u0B6D\u0B6C\x03\x02\x02\x02\u0B6D\u0B6E" +
		"\x03\x02\x02\x02\u0B6E\u0B6F\x03\x02\x02\x02\u0B6F\u0B72\x05\f\x07\x02" +
		"\u0B70\u0B71\x07\xE3\x02\x02\u0B71\u0B73\x05\f\x07\x02\u0B72\u0B70\x03" +
		"\x02\x02\x02\u0B72\u0B73\x03\x02\x02\x02\u0B73\u0B75\x03\x02\x02\x02\u0B74" +
		"\u0B76\x05\x1A\x0E\x02\u0B75\u0B74\x03\x02\x02\x02\u0B75\u0B76\x03\x02" +
		"\x02\x02\u0B76\u0B78\x03\x02\x02\x02\u0B77\u0B79\x05\u0134\x9B\x02\u0B78" +
		"\u0B77\x03\x02\x02\x02\u0B78\u0B79\x03\x02\x02\x02\u0B79\u0B7A\x03\x02" +
		"\x02\x02\u0B7A\u0B7B\x07\xBD\x02\x02\u0B7B\u0B7C\x05R*\x02\u0B7C\u0151" +
		"\x03\x02\x02\x02\u0B7D\u0B7F\x07b\x02\x02\u0B7E\u0B80\x05\u0104\x83\x02" +
		"\u0B7F\u0B7E\x03\x02\x02\x02\u0B7F\u0B80\x03\x02\x02\x02\u0B80\u0B81\x03" +
		"\x02\x02\x02\u0B81\u0B82\x05\f\x07\x02\u0B82\u0B83\x07\xCE\x02\x02\u0B83" +
		"\u0B84\x05\f\x07\x02\u0B84\u0153\x03\x02\x02\x02\u0B85\u0B87\x07\\\x02" +
		"\x02\u0B86\u0B88\x05\u0104\x83\x02\u0B87\u0B86\x03\x02\x02\x02\u0B87\u0B88" +
		"\x03\x02\x02\x02\u0B88\u0B89\x03\x02\x02\x02\u0B89\u0B8B\x05\f\x07\x02" +
		"\u0B8A\u0B8C\x05 \x11\x02\u0B8B\u0B8A\x03\x02\x02\x02\u0B8B\u0B8C\x03" +
		"\x02\x02\x02\u0B8C\u0155\x03\x02\x02\x02\u01B8\u015D\u015F\u0162\u0169" +
		"\u0171\u0178\u017C\u0188\u018D\u0198\u019E\u01A6\u01A9\u01B1\u01BF\u01C4" +
		"\u01C8\u01CF\u01D5\u01D7\u01DE\u01E3\u01EB\u01ED\u01F5\u01FE\u0200\u0208" +
		"\u0218\u021B\u0225\u0227\u022C\u0231\u0235\u023D\u0245\u0249\u024D\u0252" +
		"\u0257\u025C\u0260\u0265\u0270\u0274\u0284\u0289\u028B\u028D\u0293\u029B" +
		"\u029D\u02A2\u02A8\u02C4\u02C6\u02CE\u02D1\u02D7\u02DC\u02E3\u02EE\u02F0" +
		"\u02F7\u02FE\u0301\u0307\u0309\u0312\u0315\u0319\u031E\u032D\u0336\u033A" +
		"\u0349\u034D\u0353\u0358\u035D\u0360\u0363\u036C\u0375\u0379\u0381\u0386" +
		"\u038A\u038D\u0395\u039D\u039F\u03A8\u03B0\u03B3\u03B7\u03BF\u03C2\u03C5" +
		"\u03D0\u03DC\u03E8\u03EC\u03F0\u03F7\u03FB\u0403\u0406\u0409\u040F\u0411" +
		"\u041A\u041D\u0420\u0424\u0427\u042B\u0433\u0440\u0459\u045B\u0466\u0468" +
		"\u046E\u0478\u047B\u0482\u0489\u048D\u0496\u04A1\u04A6\u04A9\u04B0\u04B4" +
		"\u04BA\u04BC\u04C1\u04C3\u04CB\u04D0\u04D4\u04D8\u04DD\u04E2\u04E6\u04EE" +
		"\u04F2\u04FA\u04FD\u0501\u0506\u050B\u0511\u0519\u0520\u0528\u052B\u0534" +
		"\u0538\u053C\u0545\u054F\u0552\u0556\u0560\u0565\u0568\u056A\u057E\u0584" +
		"\u0587\u058B\u0593\u059F\u05A8\u05B5\u05BE\u05C2\u05CA\u05CF\u05D2\u05D6" +
		"\u05D9\u05DC\u05E2\u05E6\u05E9\u05EC\u05F3\u05F8\u05FE\u0600\u0602\u060C" +
		"\u0611\u0614\u0618\u061B\u0624\u0626\u0631\u0634\u0637\u063A\u063D\u0645" +
		"\u064A\u0651\u0655\u0658\u065B\u0662\u066C\u0672\u0677\u0683\u0686\u068E" +
		"\u0692\u069A\u069F\u06A1\u06AB\u06AD\u06B2\u06B6\u06B9\u06BD\u06C6\u06CD" +
		"\u06D2\u06D8\u06DB\u06E0\u06E8\u06EA\u06F2\u06FB\u0701\u0714\u0718\u071F" +
		"\u0728\u072B\u0730\u0733\u073A\u073E\u0742\u0748\u074C\u0757\u075A\u075C" +
		"\u0763\u076D\u0771\u077D\u0781\u0783\u078D\u0791\u0798\u079A\u079C\u07A5" +
		"\u07AC\u07AE\u07B2\u07BD\u07C1\u07C4\u07CF\u07D5\u07D9\u07DC\u07DF\u07E2" +
		"\u07F5\u07FA\u07FE\u0802\u080D\u080F\u0816\u081A\u0823\u082B\u082E\u0834" +
		"\u083C\u0840\u0845\u084A\u0851\u0853\u0859\u085E\u0864\u0866\u0868\u0870" +
		"\u0873\u0879\u087C\u087F\u0883\u0887\u088B\u0896\u0898\u089E\u08A3\u08AC" +
		"\u08B0\u08B8\u08BC\u08C0\u08CB\u08CE\u08D0\u08DA\u08E2\u08E5\u08EA\u08F3" +
		"\u08F7\u08FC\u0903\u090C\u0913\u091C\u091F\u092A\u092C\u0932\u0939\u093F" +
		"\u094A\u094D\u0955\u0958\u095C\u0968\u096B\u0972\u0978\u097C\u0983\u098F" +
		"\u0998\u099D\u09A3\u09A7\u09B4\u09B8\u09BE\u09CB\u09D7\u09DC\u09DF\u09E7" +
		"\u09EB\u09ED\u09F6\u09FB\u0A00\u0A05\u0A08\u0A11\u0A16\u0A1E\u0A23\u0A26" +
		"\u0A2A\u0A34\u0A3E\u0A40\u0A42\u0A49\u0A50\u0A52\u0A55\u0A5A\u0A5E\u0A60" +
		"\u0A63\u0A68\u0A71\u0A73\u0A75\u0A7A\u0A80\u0A85\u0A89\u0A8E\u0A94\u0A97" +
		"\u0AA1\u0AA6\u0AAD\u0AAF\u0AB1\u0ACF\u0AD2\u0ADB\u0AE0\u0AE3\u0AEA\u0AF2" +
		"\u0AF7\u0AFF\u0B04\u0B0A\u0B10\u0B16\u0B1B\u0B1D\u0B29\u0B2B\u0B34\u0B3B" +
		"\u0B3E\u0B44\u0B50\u0B56\u0B5C\u0B64\u0B69\u0B6D\u0B72\u0B75\u0B78\u0B7F" +
		"\u0B87\u0B8B";
	public static readonly _serializedATN: string = Utils.join(
		[
			OracleParser._serializedATNSegment0,
			OracleParser._serializedATNSegment1,
			OracleParser._serializedATNSegment2,
			OracleParser._serializedATNSegment3,
			OracleParser._serializedATNSegment4,
			OracleParser._serializedATNSegment5,
		],
		"",
	);
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!OracleParser.__ATN) {
			OracleParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(OracleParser._serializedATN));
		}

		return OracleParser.__ATN;
	}

}

export class SqlUnitContext extends ParserRuleContext {
	public EOF(): TerminalNode { return this.requiredChild(OracleParser.EOF, 0); }
	public dataStatement(): DataStatementContext | undefined {
		return this.childTagged(-82, 0);
	}
	public definition(): DefinitionContext | undefined {
		return this.childTagged(-149, 0);
	}
	public transaction(): TransactionContext | undefined {
		return this.childTagged(-98, 0);
	}
	public lockTable(): LockTableContext | undefined {
		return this.childTagged(-99, 0);
	}
	public CALL(): TerminalNode | undefined { return this.childTagged(10, 0); }
	public reference(): ReferenceContext | undefined {
		return this.childTagged(-25, 0);
	}
	public SEMICOLON(): TerminalNode | undefined { return this.childTagged(270, 0); }
	public into(): IntoContext | undefined {
		return this.childTagged(-51, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 0; }
}


export class BlockUnitContext extends ParserRuleContext {
	public SEMICOLON(): TerminalNode | undefined { return this.childTagged(270, 0); }
	public EOF(): TerminalNode | undefined { return this.childTagged(OracleParser.EOF, 0); }
	public block(): BlockContext | undefined {
		return this.childTagged(-100, 0);
	}
	public CREATE(): TerminalNode | undefined { return this.childTagged(195, 0); }
	public modifiers(): ModifiersContext | undefined {
		return this.childTagged(-130, 0);
	}
	public storedUnit(): StoredUnitContext | undefined {
		return this.childTagged(-132, 0);
	}
	public label(): LabelContext[];
	public label(i: number): LabelContext;
	public label(i?: number): LabelContext | LabelContext[] {
		if (i === undefined) {
			return this.childrenTagged(-105);
		} else {
			return this.requiredChild(-105, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 1; }
}


export class CommandUnitContext extends ParserRuleContext {
	public statementBody(): StatementBodyContext[];
	public statementBody(i: number): StatementBodyContext;
	public statementBody(i?: number): StatementBodyContext | StatementBodyContext[] {
		if (i === undefined) {
			return this.childrenTagged(-106);
		} else {
			return this.requiredChild(-106, i);
		}
	}
	public EOF(): TerminalNode { return this.requiredChild(OracleParser.EOF, 0); }
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(270);
		} else {
			return this.requiredChild(270, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 2; }
}


export class NameContext extends ParserRuleContext {
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public QUOTED_NAME(): TerminalNode | undefined { return this.childTagged(262, 0); }
	public ABSENT(): TerminalNode | undefined { return this.childTagged(1, 0); }
	public ADD(): TerminalNode | undefined { return this.childTagged(2, 0); }
	public AFTER(): TerminalNode | undefined { return this.childTagged(3, 0); }
	public ALWAYS(): TerminalNode | undefined { return this.childTagged(4, 0); }
	public APPLY(): TerminalNode | undefined { return this.childTagged(5, 0); }
	public ARRAY(): TerminalNode | undefined { return this.childTagged(6, 0); }
	public BEFORE(): TerminalNode | undefined { return this.childTagged(7, 0); }
	public BODY(): TerminalNode | undefined { return this.childTagged(8, 0); }
	public BREADTH(): TerminalNode | undefined { return this.childTagged(9, 0); }
	public CALL(): TerminalNode | undefined { return this.childTagged(10, 0); }
	public CASCADE(): TerminalNode | undefined { return this.childTagged(11, 0); }
	public CLOSE(): TerminalNode | undefined { return this.childTagged(12, 0); }
	public COLLECT(): TerminalNode | undefined { return this.childTagged(13, 0); }
	public COLUMN(): TerminalNode | undefined { return this.childTagged(14, 0); }
	public COLUMNS(): TerminalNode | undefined { return this.childTagged(15, 0); }
	public COMMENT(): TerminalNode | undefined { return this.childTagged(16, 0); }
	public COMMIT(): TerminalNode | undefined { return this.childTagged(17, 0); }
	public COMPOUND(): TerminalNode | undefined { return this.childTagged(18, 0); }
	public CONSTANT(): TerminalNode | undefined { return this.childTagged(19, 0); }
	public CONTINUE(): TerminalNode | undefined { return this.childTagged(20, 0); }
	public CYCLE(): TerminalNode | undefined { return this.childTagged(21, 0); }
	public DAY(): TerminalNode | undefined { return this.childTagged(22, 0); }
	public DEPTH(): TerminalNode | undefined { return this.childTagged(23, 0); }
	public DISABLE(): TerminalNode | undefined { return this.childTagged(24, 0); }
	public EACH(): TerminalNode | undefined { return this.childTagged(25, 0); }
	public EMPTY(): TerminalNode | undefined { return this.childTagged(26, 0); }
	public ENABLE(): TerminalNode | undefined { return this.childTagged(27, 0); }
	public ERROR(): TerminalNode | undefined { return this.childTagged(28, 0); }
	public EXCLUDE(): TerminalNode | undefined { return this.childTagged(29, 0); }
	public EXECUTE(): TerminalNode | undefined { return this.childTagged(30, 0); }
	public EXIT(): TerminalNode | undefined { return this.childTagged(31, 0); }
	public FIRST(): TerminalNode | undefined { return this.childTagged(32, 0); }
	public FOLLOWING(): TerminalNode | undefined { return this.childTagged(33, 0); }
	public FORALL(): TerminalNode | undefined { return this.childTagged(34, 0); }
	public FORMAT(): TerminalNode | undefined { return this.childTagged(35, 0); }
	public GOTO(): TerminalNode | undefined { return this.childTagged(36, 0); }
	public GROUPS(): TerminalNode | undefined { return this.childTagged(37, 0); }
	public IDENTITY(): TerminalNode | undefined { return this.childTagged(38, 0); }
	public IMMEDIATE(): TerminalNode | undefined { return this.childTagged(39, 0); }
	public INCLUDE(): TerminalNode | undefined { return this.childTagged(40, 0); }
	public INDENT(): TerminalNode | undefined { return this.childTagged(41, 0); }
	public INDICES(): TerminalNode | undefined { return this.childTagged(42, 0); }
	public INSTEAD(): TerminalNode | undefined { return this.childTagged(43, 0); }
	public JSON(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public KEY(): TerminalNode | undefined { return this.childTagged(45, 0); }
	public LAST(): TerminalNode | undefined { return this.childTagged(46, 0); }
	public LIMIT(): TerminalNode | undefined { return this.childTagged(47, 0); }
	public LOCAL(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public LOCKED(): TerminalNode | undefined { return this.childTagged(49, 0); }
	public MATCHED(): TerminalNode | undefined { return this.childTagged(50, 0); }
	public MERGE(): TerminalNode | undefined { return this.childTagged(51, 0); }
	public MODIFY(): TerminalNode | undefined { return this.childTagged(52, 0); }
	public NESTED(): TerminalNode | undefined { return this.childTagged(53, 0); }
	public NEW(): TerminalNode | undefined { return this.childTagged(54, 0); }
	public NEXT(): TerminalNode | undefined { return this.childTagged(55, 0); }
	public NO(): TerminalNode | undefined { return this.childTagged(56, 0); }
	public NULLS(): TerminalNode | undefined { return this.childTagged(57, 0); }
	public OBJECT(): TerminalNode | undefined { return this.childTagged(58, 0); }
	public OLD(): TerminalNode | undefined { return this.childTagged(59, 0); }
	public ONLY(): TerminalNode | undefined { return this.childTagged(60, 0); }
	public OPEN(): TerminalNode | undefined { return this.childTagged(61, 0); }
	public ORDINALITY(): TerminalNode | undefined { return this.childTagged(62, 0); }
	public OUT(): TerminalNode | undefined { return this.childTagged(63, 0); }
	public PACKAGE(): TerminalNode | undefined { return this.childTagged(64, 0); }
	public PARENT(): TerminalNode | undefined { return this.childTagged(65, 0); }
	public PASSING(): TerminalNode | undefined { return this.childTagged(66, 0); }
	public PATH(): TerminalNode | undefined { return this.childTagged(67, 0); }
	public PERCENT(): TerminalNode | undefined { return this.childTagged(68, 0); }
	public PIPE(): TerminalNode | undefined { return this.childTagged(69, 0); }
	public PRAGMA(): TerminalNode | undefined { return this.childTagged(70, 0); }
	public PRECEDING(): TerminalNode | undefined { return this.childTagged(71, 0); }
	public PRECISION(): TerminalNode | undefined { return this.childTagged(72, 0); }
	public PRETTY(): TerminalNode | undefined { return this.childTagged(73, 0); }
	public RAISE(): TerminalNode | undefined { return this.childTagged(74, 0); }
	public RANGE(): TerminalNode | undefined { return this.childTagged(75, 0); }
	public RAW(): TerminalNode | undefined { return this.childTagged(76, 0); }
	public READ(): TerminalNode | undefined { return this.childTagged(77, 0); }
	public RECORD(): TerminalNode | undefined { return this.childTagged(78, 0); }
	public REF(): TerminalNode | undefined { return this.childTagged(79, 0); }
	public REFERENCING(): TerminalNode | undefined { return this.childTagged(80, 0); }
	public REJECT(): TerminalNode | undefined { return this.childTagged(81, 0); }
	public RENAME(): TerminalNode | undefined { return this.childTagged(82, 0); }
	public REVERSE(): TerminalNode | undefined { return this.childTagged(83, 0); }
	public ROLLBACK(): TerminalNode | undefined { return this.childTagged(84, 0); }
	public ROW(): TerminalNode | undefined { return this.childTagged(85, 0); }
	public ROWS(): TerminalNode | undefined { return this.childTagged(86, 0); }
	public SAVE(): TerminalNode | undefined { return this.childTagged(87, 0); }
	public SAVEPOINT(): TerminalNode | undefined { return this.childTagged(88, 0); }
	public SEARCH(): TerminalNode | undefined { return this.childTagged(89, 0); }
	public SEQUENCE(): TerminalNode | undefined { return this.childTagged(90, 0); }
	public SIBLINGS(): TerminalNode | undefined { return this.childTagged(91, 0); }
	public SKIP_(): TerminalNode | undefined { return this.childTagged(92, 0); }
	public STATEMENT(): TerminalNode | undefined { return this.childTagged(93, 0); }
	public STRICT(): TerminalNode | undefined { return this.childTagged(94, 0); }
	public SUBTYPE(): TerminalNode | undefined { return this.childTagged(95, 0); }
	public SYNONYM(): TerminalNode | undefined { return this.childTagged(96, 0); }
	public TIES(): TerminalNode | undefined { return this.childTagged(97, 0); }
	public TIME(): TerminalNode | undefined { return this.childTagged(98, 0); }
	public TRUNCATE(): TerminalNode | undefined { return this.childTagged(99, 0); }
	public TYPE(): TerminalNode | undefined { return this.childTagged(100, 0); }
	public UNDER(): TerminalNode | undefined { return this.childTagged(101, 0); }
	public VALUE(): TerminalNode | undefined { return this.childTagged(102, 0); }
	public VARRAY(): TerminalNode | undefined { return this.childTagged(103, 0); }
	public VARYING(): TerminalNode | undefined { return this.childTagged(104, 0); }
	public VERSION(): TerminalNode | undefined { return this.childTagged(105, 0); }
	public WAIT(): TerminalNode | undefined { return this.childTagged(106, 0); }
	public WELLFORMED(): TerminalNode | undefined { return this.childTagged(107, 0); }
	public WITHOUT(): TerminalNode | undefined { return this.childTagged(108, 0); }
	public WORK(): TerminalNode | undefined { return this.childTagged(109, 0); }
	public YEAR(): TerminalNode | undefined { return this.childTagged(110, 0); }
	public ZONE(): TerminalNode | undefined { return this.childTagged(111, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 3; }
}


export class DottedNameContext extends ParserRuleContext {
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public DOT(): TerminalNode[];
	public DOT(i: number): TerminalNode;
	public DOT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(275);
		} else {
			return this.requiredChild(275, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 4; }
}


export class ObjectNameContext extends ParserRuleContext {
	public dottedName(): DottedNameContext {
		return this.requiredChild(-6, 0);
	}
	public databaseLink(): DatabaseLinkContext | undefined {
		return this.childTagged(-8, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 5; }
}


export class DatabaseLinkContext extends ParserRuleContext {
	public AT_SIGN(): TerminalNode { return this.requiredChild(291, 0); }
	public dottedName(): DottedNameContext {
		return this.requiredChild(-6, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 6; }
}


export class NameListContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public dottedName(): DottedNameContext[];
	public dottedName(i: number): DottedNameContext;
	public dottedName(i?: number): DottedNameContext | DottedNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 7; }
}


export class TypeNameContext extends ParserRuleContext {
	public objectName(): ObjectNameContext {
		return this.requiredChild(-7, 0);
	}
	public PERCENT_SIGN(): TerminalNode | undefined { return this.childTagged(290, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public REF(): TerminalNode | undefined { return this.childTagged(79, 0); }
	public typePart(): TypePartContext[];
	public typePart(i: number): TypePartContext;
	public typePart(i?: number): TypePartContext | TypePartContext[] {
		if (i === undefined) {
			return this.childrenTagged(-11);
		} else {
			return this.requiredChild(-11, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 8; }
}


export class TypePartContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public typeArgument(): TypeArgumentContext[];
	public typeArgument(i: number): TypeArgumentContext;
	public typeArgument(i?: number): TypeArgumentContext | TypeArgumentContext[] {
		if (i === undefined) {
			return this.childrenTagged(-12);
		} else {
			return this.requiredChild(-12, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public PRECISION(): TerminalNode | undefined { return this.childTagged(72, 0); }
	public RAW(): TerminalNode | undefined { return this.childTagged(76, 0); }
	public VARYING(): TerminalNode | undefined { return this.childTagged(104, 0); }
	public DAY(): TerminalNode | undefined { return this.childTagged(22, 0); }
	public YEAR(): TerminalNode | undefined { return this.childTagged(110, 0); }
	public TO(): TerminalNode | undefined { return this.childTagged(236, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(246, 0); }
	public TIME(): TerminalNode | undefined { return this.childTagged(98, 0); }
	public ZONE(): TerminalNode | undefined { return this.childTagged(111, 0); }
	public LOCAL(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public characterSet(): CharacterSetContext | undefined {
		return this.childTagged(-13, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 9; }
}


export class TypeArgumentContext extends ParserRuleContext {
	public _unit!: Token;
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 10; }
}


export class CharacterSetContext extends ParserRuleContext {
	public WORD(): TerminalNode { return this.requiredChild(261, 0); }
	public SET(): TerminalNode { return this.requiredChild(232, 0); }
	public dottedName(): DottedNameContext {
		return this.requiredChild(-6, 0);
	}
	public PERCENT_SIGN(): TerminalNode | undefined { return this.childTagged(290, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 11; }
}


export class GroupContext extends ParserRuleContext {
	public RIGHT_PAREN(): TerminalNode[];
	public RIGHT_PAREN(i: number): TerminalNode;
	public RIGHT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(268);
		} else {
			return this.requiredChild(268, i);
		}
	}
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(267);
		} else {
			return this.requiredChild(267, i);
		}
	}
	public QUERY_OPEN(): TerminalNode[];
	public QUERY_OPEN(i: number): TerminalNode;
	public QUERY_OPEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(247);
		} else {
			return this.requiredChild(247, i);
		}
	}
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-14);
		} else {
			return this.requiredChild(-14, i);
		}
	}
	public partition(): PartitionContext[];
	public partition(i: number): PartitionContext;
	public partition(i?: number): PartitionContext | PartitionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-15);
		} else {
			return this.requiredChild(-15, i);
		}
	}
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(270);
		} else {
			return this.requiredChild(270, i);
		}
	}
	public PARTITION_BOUND(): TerminalNode[];
	public PARTITION_BOUND(i: number): TerminalNode;
	public PARTITION_BOUND(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(252);
		} else {
			return this.requiredChild(252, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 12; }
}


export class PartitionContext extends ParserRuleContext {
	public PARTITION_BOUND(): TerminalNode { return this.requiredChild(252, 0); }
	public VALUES(): TerminalNode { return this.requiredChild(242, 0); }
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public expressions(): ExpressionsContext {
		return this.requiredChild(-19, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 13; }
}


export class RemainderContext extends ParserRuleContext {
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-14);
		} else {
			return this.requiredChild(-14, i);
		}
	}
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(267);
		} else {
			return this.requiredChild(267, i);
		}
	}
	public QUERY_OPEN(): TerminalNode[];
	public QUERY_OPEN(i: number): TerminalNode;
	public QUERY_OPEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(247);
		} else {
			return this.requiredChild(247, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode[];
	public RIGHT_PAREN(i: number): TerminalNode;
	public RIGHT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(268);
		} else {
			return this.requiredChild(268, i);
		}
	}
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(270);
		} else {
			return this.requiredChild(270, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 14; }
}


export class TrailingClausesContext extends ParserRuleContext {
	public remainder(): RemainderContext {
		return this.requiredChild(-16, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public START(): TerminalNode | undefined { return this.childTagged(233, 0); }
	public ORDER(): TerminalNode | undefined { return this.childTagged(228, 0); }
	public NOCYCLE(): TerminalNode | undefined { return this.childTagged(221, 0); }
	public DROP(): TerminalNode | undefined { return this.childTagged(200, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 15; }
}


export class ExpressionContext extends ParserRuleContext {
	public term(): TermContext[];
	public term(i: number): TermContext;
	public term(i?: number): TermContext | TermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-22);
		} else {
			return this.requiredChild(-22, i);
		}
	}
	public operator(): OperatorContext[];
	public operator(i: number): OperatorContext;
	public operator(i?: number): OperatorContext | OperatorContext[] {
		if (i === undefined) {
			return this.childrenTagged(-20);
		} else {
			return this.requiredChild(-20, i);
		}
	}
	public test(): TestContext[];
	public test(i: number): TestContext;
	public test(i?: number): TestContext | TestContext[] {
		if (i === undefined) {
			return this.childrenTagged(-21);
		} else {
			return this.requiredChild(-21, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 16; }
}


export class ExpressionsContext extends ParserRuleContext {
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-18);
		} else {
			return this.requiredChild(-18, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 17; }
}


export class OperatorContext extends ParserRuleContext {
	public OR(): TerminalNode | undefined { return this.childTagged(227, 0); }
	public AND(): TerminalNode | undefined { return this.childTagged(185, 0); }
	public PLUS(): TerminalNode | undefined { return this.childTagged(285, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(286, 0); }
	public STAR(): TerminalNode | undefined { return this.childTagged(288, 0); }
	public SLASH(): TerminalNode | undefined { return this.childTagged(289, 0); }
	public POWER(): TerminalNode | undefined { return this.childTagged(287, 0); }
	public MOD(): TerminalNode | undefined { return this.childTagged(151, 0); }
	public CONCATENATE(): TerminalNode | undefined { return this.childTagged(284, 0); }
	public ESCAPE(): TerminalNode | undefined { return this.childTagged(126, 0); }
	public COLLATE(): TerminalNode | undefined { return this.childTagged(116, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(278, 0); }
	public NOT_EQUAL(): TerminalNode | undefined { return this.childTagged(279, 0); }
	public LESS(): TerminalNode | undefined { return this.childTagged(282, 0); }
	public AT_MOST(): TerminalNode | undefined { return this.childTagged(280, 0); }
	public GREATER(): TerminalNode | undefined { return this.childTagged(283, 0); }
	public AT_LEAST(): TerminalNode | undefined { return this.childTagged(281, 0); }
	public ANY(): TerminalNode | undefined { return this.childTagged(186, 0); }
	public SOME(): TerminalNode | undefined { return this.childTagged(169, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(183, 0); }
	public IN(): TerminalNode | undefined { return this.childTagged(209, 0); }
	public BETWEEN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public LIKE(): TerminalNode | undefined { return this.childTagged(215, 0); }
	public LIKE2(): TerminalNode | undefined { return this.childTagged(216, 0); }
	public LIKE4(): TerminalNode | undefined { return this.childTagged(217, 0); }
	public LIKEC(): TerminalNode | undefined { return this.childTagged(218, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(222, 0); }
	public MEMBER(): TerminalNode | undefined { return this.childTagged(150, 0); }
	public SUBMULTISET(): TerminalNode | undefined { return this.childTagged(171, 0); }
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	public MULTISET(): TerminalNode | undefined { return this.childTagged(153, 0); }
	public UNION(): TerminalNode | undefined { return this.childTagged(239, 0); }
	public INTERSECT(): TerminalNode | undefined { return this.childTagged(212, 0); }
	public EXCEPT(): TerminalNode | undefined { return this.childTagged(127, 0); }
	public DISTINCT(): TerminalNode | undefined { return this.childTagged(199, 0); }
	public AT(): TerminalNode | undefined { return this.childTagged(112, 0); }
	public TIME(): TerminalNode | undefined { return this.childTagged(98, 0); }
	public ZONE(): TerminalNode | undefined { return this.childTagged(111, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 18; }
}


export class TestContext extends ParserRuleContext {
	public IS(): TerminalNode | undefined { return this.childTagged(214, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(224, 0); }
	public TRUE(): TerminalNode | undefined { return this.childTagged(238, 0); }
	public FALSE(): TerminalNode | undefined { return this.childTagged(203, 0); }
	public EMPTY(): TerminalNode | undefined { return this.childTagged(26, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public JSON(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public typeName(): TypeNameContext[];
	public typeName(i: number): TypeNameContext;
	public typeName(i?: number): TypeNameContext | TypeNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-10);
		} else {
			return this.requiredChild(-10, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(222, 0); }
	public SET(): TerminalNode | undefined { return this.childTagged(232, 0); }
	public STRICT(): TerminalNode | undefined { return this.childTagged(94, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public TYPE(): TerminalNode | undefined { return this.childTagged(100, 0); }
	public ONLY(): TerminalNode[];
	public ONLY(i: number): TerminalNode;
	public ONLY(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(60);
		} else {
			return this.requiredChild(60, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public AT(): TerminalNode | undefined { return this.childTagged(112, 0); }
	public LOCAL(): TerminalNode | undefined { return this.childTagged(48, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 19; }
}


export class TermContext extends ParserRuleContext {
	public _NOT!: Token;
	public _prefixes: Token[] = [];
	public _PLUS!: Token;
	public _DASH!: Token;
	public _PRIOR!: Token;
	public _CONNECT_BY_ROOT!: Token;
	public _INSTANTIATE!: Token;
	public __tset1148!: Token;
	public reference(): ReferenceContext | undefined {
		return this.childTagged(-25, 0);
	}
	public literal(): LiteralContext | undefined {
		return this.childTagged(-23, 0);
	}
	public parenthesis(): ParenthesisContext | undefined {
		return this.childTagged(-30, 0);
	}
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-32, 0);
	}
	public caseExpression(): CaseExpressionContext | undefined {
		return this.childTagged(-35, 0);
	}
	public cast(): CastContext | undefined {
		return this.childTagged(-36, 0);
	}
	public exists(): ExistsContext | undefined {
		return this.childTagged(-33, 0);
	}
	public groupingSets(): GroupingSetsContext | undefined {
		return this.childTagged(-34, 0);
	}
	public NOT(): TerminalNode[];
	public NOT(i: number): TerminalNode;
	public NOT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(222);
		} else {
			return this.requiredChild(222, i);
		}
	}
	public PLUS(): TerminalNode[];
	public PLUS(i: number): TerminalNode;
	public PLUS(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(285);
		} else {
			return this.requiredChild(285, i);
		}
	}
	public DASH(): TerminalNode[];
	public DASH(i: number): TerminalNode;
	public DASH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(286);
		} else {
			return this.requiredChild(286, i);
		}
	}
	public PRIOR(): TerminalNode[];
	public PRIOR(i: number): TerminalNode;
	public PRIOR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(229);
		} else {
			return this.requiredChild(229, i);
		}
	}
	public CONNECT_BY_ROOT(): TerminalNode[];
	public CONNECT_BY_ROOT(i: number): TerminalNode;
	public CONNECT_BY_ROOT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(194);
		} else {
			return this.requiredChild(194, i);
		}
	}
	public INSTANTIATE(): TerminalNode[];
	public INSTANTIATE(i: number): TerminalNode;
	public INSTANTIATE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(250);
		} else {
			return this.requiredChild(250, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 20; }
}


export class LiteralContext extends ParserRuleContext {
	public NUMBER(): TerminalNode | undefined { return this.childTagged(260, 0); }
	public DOT(): TerminalNode | undefined { return this.childTagged(275, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(258, 0); }
	public QUOTED_STRING(): TerminalNode | undefined { return this.childTagged(259, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(224, 0); }
	public TRUE(): TerminalNode | undefined { return this.childTagged(238, 0); }
	public FALSE(): TerminalNode | undefined { return this.childTagged(203, 0); }
	public INQUIRY(): TerminalNode | undefined { return this.childTagged(263, 0); }
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(196, 0); }
	public STAR(): TerminalNode | undefined { return this.childTagged(288, 0); }
	public DATE(): TerminalNode | undefined { return this.childTagged(122, 0); }
	public TIMESTAMP(): TerminalNode | undefined { return this.childTagged(173, 0); }
	public INTERVAL(): TerminalNode | undefined { return this.childTagged(139, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public precision(): PrecisionContext[];
	public precision(i: number): PrecisionContext;
	public precision(i?: number): PrecisionContext | PrecisionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-24);
		} else {
			return this.requiredChild(-24, i);
		}
	}
	public TO(): TerminalNode | undefined { return this.childTagged(236, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 21; }
}


export class PrecisionContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public NUMBER(): TerminalNode[];
	public NUMBER(i: number): TerminalNode;
	public NUMBER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(260);
		} else {
			return this.requiredChild(260, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public COMMA(): TerminalNode | undefined { return this.childTagged(269, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 22; }
}


export class ReferenceContext extends ParserRuleContext {
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public COLON(): TerminalNode | undefined { return this.childTagged(272, 0); }
	public suffix(): SuffixContext[];
	public suffix(i: number): SuffixContext;
	public suffix(i?: number): SuffixContext | SuffixContext[] {
		if (i === undefined) {
			return this.childrenTagged(-26);
		} else {
			return this.requiredChild(-26, i);
		}
	}
	public NUMBER(): TerminalNode | undefined { return this.childTagged(260, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 23; }
}


export class SuffixContext extends ParserRuleContext {
	public DOT(): TerminalNode | undefined { return this.childTagged(275, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public STAR(): TerminalNode | undefined { return this.childTagged(288, 0); }
	public argumentList(): ArgumentListContext | undefined {
		return this.childTagged(-27, 0);
	}
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-32, 0);
	}
	public PERCENT_SIGN(): TerminalNode | undefined { return this.childTagged(290, 0); }
	public OUTER_JOIN(): TerminalNode | undefined { return this.childTagged(266, 0); }
	public databaseLink(): DatabaseLinkContext | undefined {
		return this.childTagged(-8, 0);
	}
	public WITHIN(): TerminalNode | undefined { return this.childTagged(180, 0); }
	public GROUP(): TerminalNode | undefined { return this.childTagged(207, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public orderBy(): OrderByContext | undefined {
		return this.childTagged(-40, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public KEEP(): TerminalNode | undefined { return this.childTagged(142, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public FIRST(): TerminalNode | undefined { return this.childTagged(32, 0); }
	public LAST(): TerminalNode | undefined { return this.childTagged(46, 0); }
	public FROM_END(): TerminalNode | undefined { return this.childTagged(251, 0); }
	public NULLS(): TerminalNode | undefined { return this.childTagged(57, 0); }
	public IGNORE(): TerminalNode | undefined { return this.childTagged(137, 0); }
	public RESPECT(): TerminalNode | undefined { return this.childTagged(164, 0); }
	public OVER(): TerminalNode | undefined { return this.childTagged(158, 0); }
	public window(): WindowContext | undefined {
		return this.childTagged(-37, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 24; }
}


export class ArgumentListContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public argument(): ArgumentContext[];
	public argument(i: number): ArgumentContext;
	public argument(i?: number): ArgumentContext | ArgumentContext[] {
		if (i === undefined) {
			return this.childrenTagged(-28);
		} else {
			return this.requiredChild(-28, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 25; }
}


export class ArgumentContext extends ParserRuleContext {
	public _DISTINCT!: Token;
	public _prefixes: Token[] = [];
	public _UNIQUE!: Token;
	public _ALL!: Token;
	public _ARGUMENT_PREFIX!: Token;
	public __tset1469!: Token;
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public ARGUMENT_NAME(): TerminalNode | undefined { return this.childTagged(248, 0); }
	public ARROW(): TerminalNode | undefined { return this.childTagged(273, 0); }
	public argumentClause(): ArgumentClauseContext[];
	public argumentClause(i: number): ArgumentClauseContext;
	public argumentClause(i?: number): ArgumentClauseContext | ArgumentClauseContext[] {
		if (i === undefined) {
			return this.childrenTagged(-29);
		} else {
			return this.requiredChild(-29, i);
		}
	}
	public DISTINCT(): TerminalNode[];
	public DISTINCT(i: number): TerminalNode;
	public DISTINCT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(199);
		} else {
			return this.requiredChild(199, i);
		}
	}
	public UNIQUE(): TerminalNode[];
	public UNIQUE(i: number): TerminalNode;
	public UNIQUE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(240);
		} else {
			return this.requiredChild(240, i);
		}
	}
	public ALL(): TerminalNode[];
	public ALL(i: number): TerminalNode;
	public ALL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(183);
		} else {
			return this.requiredChild(183, i);
		}
	}
	public ARGUMENT_PREFIX(): TerminalNode[];
	public ARGUMENT_PREFIX(i: number): TerminalNode;
	public ARGUMENT_PREFIX(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(249);
		} else {
			return this.requiredChild(249, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 26; }
}


export class ArgumentClauseContext extends ParserRuleContext {
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public FROM(): TerminalNode | undefined { return this.childTagged(205, 0); }
	public VALUE(): TerminalNode | undefined { return this.childTagged(102, 0); }
	public COLON(): TerminalNode | undefined { return this.childTagged(272, 0); }
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(196, 0); }
	public USING(): TerminalNode | undefined { return this.childTagged(176, 0); }
	public PASSING(): TerminalNode | undefined { return this.childTagged(66, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-10, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public RETURNING(): TerminalNode | undefined { return this.childTagged(166, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	public STRING(): TerminalNode[];
	public STRING(i: number): TerminalNode;
	public STRING(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(258);
		} else {
			return this.requiredChild(258, i);
		}
	}
	public orderBy(): OrderByContext | undefined {
		return this.childTagged(-40, 0);
	}
	public ON(): TerminalNode | undefined { return this.childTagged(226, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(224, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(246, 0); }
	public WITHOUT(): TerminalNode | undefined { return this.childTagged(108, 0); }
	public UNIQUE(): TerminalNode | undefined { return this.childTagged(240, 0); }
	public TRUE(): TerminalNode | undefined { return this.childTagged(238, 0); }
	public FALSE(): TerminalNode | undefined { return this.childTagged(203, 0); }
	public ABSENT(): TerminalNode | undefined { return this.childTagged(1, 0); }
	public EMPTY(): TerminalNode | undefined { return this.childTagged(26, 0); }
	public ERROR(): TerminalNode | undefined { return this.childTagged(28, 0); }
	public FORMAT(): TerminalNode | undefined { return this.childTagged(35, 0); }
	public INDENT(): TerminalNode | undefined { return this.childTagged(41, 0); }
	public NO(): TerminalNode | undefined { return this.childTagged(56, 0); }
	public PRETTY(): TerminalNode | undefined { return this.childTagged(73, 0); }
	public STRICT(): TerminalNode | undefined { return this.childTagged(94, 0); }
	public VERSION(): TerminalNode | undefined { return this.childTagged(105, 0); }
	public WELLFORMED(): TerminalNode | undefined { return this.childTagged(107, 0); }
	public IGNORE(): TerminalNode | undefined { return this.childTagged(137, 0); }
	public RESPECT(): TerminalNode | undefined { return this.childTagged(164, 0); }
	public NUMBER(): TerminalNode[];
	public NUMBER(i: number): TerminalNode;
	public NUMBER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(260);
		} else {
			return this.requiredChild(260, i);
		}
	}
	public EQUAL(): TerminalNode[];
	public EQUAL(i: number): TerminalNode;
	public EQUAL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(278);
		} else {
			return this.requiredChild(278, i);
		}
	}
	public ARRAY(): TerminalNode[];
	public ARRAY(i: number): TerminalNode;
	public ARRAY(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(6);
		} else {
			return this.requiredChild(6, i);
		}
	}
	public JSON(): TerminalNode[];
	public JSON(i: number): TerminalNode;
	public JSON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(44);
		} else {
			return this.requiredChild(44, i);
		}
	}
	public NULLS(): TerminalNode[];
	public NULLS(i: number): TerminalNode;
	public NULLS(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(57);
		} else {
			return this.requiredChild(57, i);
		}
	}
	public OBJECT(): TerminalNode[];
	public OBJECT(i: number): TerminalNode;
	public OBJECT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(58);
		} else {
			return this.requiredChild(58, i);
		}
	}
	public TRUNCATE(): TerminalNode[];
	public TRUNCATE(i: number): TerminalNode;
	public TRUNCATE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(99);
		} else {
			return this.requiredChild(99, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 27; }
}


export class ParenthesisContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-19, 0);
	}
	public intervalFields(): IntervalFieldsContext | undefined {
		return this.childTagged(-31, 0);
	}
	public DOT(): TerminalNode | undefined { return this.childTagged(275, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-10, 0);
	}
	public suffix(): SuffixContext[];
	public suffix(i: number): SuffixContext;
	public suffix(i?: number): SuffixContext | SuffixContext[] {
		if (i === undefined) {
			return this.childrenTagged(-26);
		} else {
			return this.requiredChild(-26, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 28; }
}


export class IntervalFieldsContext extends ParserRuleContext {
	public TO(): TerminalNode { return this.requiredChild(236, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public DAY(): TerminalNode | undefined { return this.childTagged(22, 0); }
	public YEAR(): TerminalNode | undefined { return this.childTagged(110, 0); }
	public precision(): PrecisionContext[];
	public precision(i: number): PrecisionContext;
	public precision(i?: number): PrecisionContext | PrecisionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-24);
		} else {
			return this.requiredChild(-24, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 29; }
}


export class SubqueryContext extends ParserRuleContext {
	public QUERY_OPEN(): TerminalNode { return this.requiredChild(247, 0); }
	public query(): QueryContext {
		return this.requiredChild(-42, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 30; }
}


export class ExistsContext extends ParserRuleContext {
	public EXISTS(): TerminalNode { return this.requiredChild(202, 0); }
	public subquery(): SubqueryContext {
		return this.requiredChild(-32, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 31; }
}


export class GroupingSetsContext extends ParserRuleContext {
	public GROUPING(): TerminalNode { return this.requiredChild(135, 0); }
	public WORD(): TerminalNode { return this.requiredChild(261, 0); }
	public parenthesis(): ParenthesisContext {
		return this.requiredChild(-30, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 32; }
}


export class CaseExpressionContext extends ParserRuleContext {
	public _operand!: ExpressionContext;
	public _expression!: ExpressionContext;
	public _tests: ExpressionContext[] = [];
	public _results: ExpressionContext[] = [];
	public _otherwise!: ExpressionContext;
	public CASE(): TerminalNode { return this.requiredChild(191, 0); }
	public END(): TerminalNode { return this.requiredChild(125, 0); }
	public WHEN(): TerminalNode[];
	public WHEN(i: number): TerminalNode;
	public WHEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(244);
		} else {
			return this.requiredChild(244, i);
		}
	}
	public THEN(): TerminalNode[];
	public THEN(i: number): TerminalNode;
	public THEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(235);
		} else {
			return this.requiredChild(235, i);
		}
	}
	public ELSE(): TerminalNode | undefined { return this.childTagged(201, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-18);
		} else {
			return this.requiredChild(-18, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 33; }
}


export class CastContext extends ParserRuleContext {
	public _operand!: ExpressionContext;
	public _onError!: ExpressionContext;
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public AS(): TerminalNode { return this.requiredChild(187, 0); }
	public typeName(): TypeNameContext {
		return this.requiredChild(-10, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public CAST(): TerminalNode | undefined { return this.childTagged(115, 0); }
	public TREAT(): TerminalNode | undefined { return this.childTagged(174, 0); }
	public XMLCAST(): TerminalNode | undefined { return this.childTagged(181, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-18);
		} else {
			return this.requiredChild(-18, i);
		}
	}
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(196, 0); }
	public ON(): TerminalNode | undefined { return this.childTagged(226, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public ERROR(): TerminalNode | undefined { return this.childTagged(28, 0); }
	public COMMA(): TerminalNode | undefined { return this.childTagged(269, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-19, 0);
	}
	public suffix(): SuffixContext[];
	public suffix(i: number): SuffixContext;
	public suffix(i?: number): SuffixContext | SuffixContext[] {
		if (i === undefined) {
			return this.childrenTagged(-26);
		} else {
			return this.requiredChild(-26, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 34; }
}


export class WindowContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public PARTITION(): TerminalNode | undefined { return this.childTagged(159, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-19, 0);
	}
	public orderBy(): OrderByContext | undefined {
		return this.childTagged(-40, 0);
	}
	public frame(): FrameContext | undefined {
		return this.childTagged(-38, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 35; }
}


export class FrameContext extends ParserRuleContext {
	public _unit!: Token;
	public frameBound(): FrameBoundContext[];
	public frameBound(i: number): FrameBoundContext;
	public frameBound(i?: number): FrameBoundContext | FrameBoundContext[] {
		if (i === undefined) {
			return this.childrenTagged(-39);
		} else {
			return this.requiredChild(-39, i);
		}
	}
	public ROWS(): TerminalNode | undefined { return this.childTagged(86, 0); }
	public RANGE(): TerminalNode | undefined { return this.childTagged(75, 0); }
	public GROUPS(): TerminalNode | undefined { return this.childTagged(37, 0); }
	public BETWEEN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public AND(): TerminalNode | undefined { return this.childTagged(185, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 36; }
}


export class FrameBoundContext extends ParserRuleContext {
	public CURRENT(): TerminalNode | undefined { return this.childTagged(120, 0); }
	public ROW(): TerminalNode | undefined { return this.childTagged(85, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public PRECEDING(): TerminalNode | undefined { return this.childTagged(71, 0); }
	public FOLLOWING(): TerminalNode | undefined { return this.childTagged(33, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 37; }
}


export class OrderByContext extends ParserRuleContext {
	public ORDER(): TerminalNode { return this.requiredChild(228, 0); }
	public BY(): TerminalNode { return this.requiredChild(190, 0); }
	public orderItem(): OrderItemContext[];
	public orderItem(i: number): OrderItemContext;
	public orderItem(i?: number): OrderItemContext | OrderItemContext[] {
		if (i === undefined) {
			return this.childrenTagged(-41);
		} else {
			return this.requiredChild(-41, i);
		}
	}
	public SIBLINGS(): TerminalNode | undefined { return this.childTagged(91, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 38; }
}


export class OrderItemContext extends ParserRuleContext {
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public NULLS(): TerminalNode | undefined { return this.childTagged(57, 0); }
	public ASC(): TerminalNode | undefined { return this.childTagged(188, 0); }
	public DESC(): TerminalNode | undefined { return this.childTagged(198, 0); }
	public FIRST(): TerminalNode | undefined { return this.childTagged(32, 0); }
	public LAST(): TerminalNode | undefined { return this.childTagged(46, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 39; }
}


export class QueryContext extends ParserRuleContext {
	public queryTerm(): QueryTermContext[];
	public queryTerm(i: number): QueryTermContext;
	public queryTerm(i?: number): QueryTermContext | QueryTermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-47);
		} else {
			return this.requiredChild(-47, i);
		}
	}
	public withClause(): WithClauseContext | undefined {
		return this.childTagged(-43, 0);
	}
	public setOperator(): SetOperatorContext[];
	public setOperator(i: number): SetOperatorContext;
	public setOperator(i?: number): SetOperatorContext | SetOperatorContext[] {
		if (i === undefined) {
			return this.childrenTagged(-48);
		} else {
			return this.requiredChild(-48, i);
		}
	}
	public orderBy(): OrderByContext[];
	public orderBy(i: number): OrderByContext;
	public orderBy(i?: number): OrderByContext | OrderByContext[] {
		if (i === undefined) {
			return this.childrenTagged(-40);
		} else {
			return this.requiredChild(-40, i);
		}
	}
	public offset(): OffsetContext[];
	public offset(i: number): OffsetContext;
	public offset(i?: number): OffsetContext | OffsetContext[] {
		if (i === undefined) {
			return this.childrenTagged(-59);
		} else {
			return this.requiredChild(-59, i);
		}
	}
	public fetchFirst(): FetchFirstContext[];
	public fetchFirst(i: number): FetchFirstContext;
	public fetchFirst(i?: number): FetchFirstContext | FetchFirstContext[] {
		if (i === undefined) {
			return this.childrenTagged(-60);
		} else {
			return this.requiredChild(-60, i);
		}
	}
	public forUpdate(): ForUpdateContext[];
	public forUpdate(i: number): ForUpdateContext;
	public forUpdate(i?: number): ForUpdateContext | ForUpdateContext[] {
		if (i === undefined) {
			return this.childrenTagged(-61);
		} else {
			return this.requiredChild(-61, i);
		}
	}
	public restriction(): RestrictionContext[];
	public restriction(i: number): RestrictionContext;
	public restriction(i?: number): RestrictionContext | RestrictionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-62);
		} else {
			return this.requiredChild(-62, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 40; }
}


export class WithClauseContext extends ParserRuleContext {
	public WITH(): TerminalNode { return this.requiredChild(246, 0); }
	public subprogram(): SubprogramContext[];
	public subprogram(i: number): SubprogramContext;
	public subprogram(i?: number): SubprogramContext | SubprogramContext[] {
		if (i === undefined) {
			return this.childrenTagged(-125);
		} else {
			return this.requiredChild(-125, i);
		}
	}
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(270);
		} else {
			return this.requiredChild(270, i);
		}
	}
	public commonTable(): CommonTableContext[];
	public commonTable(i: number): CommonTableContext;
	public commonTable(i?: number): CommonTableContext | CommonTableContext[] {
		if (i === undefined) {
			return this.childrenTagged(-44);
		} else {
			return this.requiredChild(-44, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 41; }
}


export class CommonTableContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public AS(): TerminalNode { return this.requiredChild(187, 0); }
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-32, 0);
	}
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public valuesList(): ValuesListContext | undefined {
		return this.childTagged(-63, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	public searchClause(): SearchClauseContext | undefined {
		return this.childTagged(-45, 0);
	}
	public cycleClause(): CycleClauseContext | undefined {
		return this.childTagged(-46, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 42; }
}


export class SearchClauseContext extends ParserRuleContext {
	public SEARCH(): TerminalNode { return this.requiredChild(89, 0); }
	public FIRST(): TerminalNode { return this.requiredChild(32, 0); }
	public BY(): TerminalNode { return this.requiredChild(190, 0); }
	public orderItem(): OrderItemContext[];
	public orderItem(i: number): OrderItemContext;
	public orderItem(i?: number): OrderItemContext | OrderItemContext[] {
		if (i === undefined) {
			return this.childrenTagged(-41);
		} else {
			return this.requiredChild(-41, i);
		}
	}
	public SET(): TerminalNode { return this.requiredChild(232, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public DEPTH(): TerminalNode | undefined { return this.childTagged(23, 0); }
	public BREADTH(): TerminalNode | undefined { return this.childTagged(9, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 43; }
}


export class CycleClauseContext extends ParserRuleContext {
	public _name!: NameContext;
	public _columns: NameContext[] = [];
	public _mark!: NameContext;
	public _marked!: TermContext;
	public _unmarked!: TermContext;
	public CYCLE(): TerminalNode { return this.requiredChild(21, 0); }
	public SET(): TerminalNode { return this.requiredChild(232, 0); }
	public TO(): TerminalNode { return this.requiredChild(236, 0); }
	public DEFAULT(): TerminalNode { return this.requiredChild(196, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public term(): TermContext[];
	public term(i: number): TermContext;
	public term(i?: number): TermContext | TermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-22);
		} else {
			return this.requiredChild(-22, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 44; }
}


export class QueryTermContext extends ParserRuleContext {
	public select(): SelectContext | undefined {
		return this.childTagged(-49, 0);
	}
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-32, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 45; }
}


export class SetOperatorContext extends ParserRuleContext {
	public UNION(): TerminalNode | undefined { return this.childTagged(239, 0); }
	public INTERSECT(): TerminalNode | undefined { return this.childTagged(212, 0); }
	public MINUS(): TerminalNode | undefined { return this.childTagged(220, 0); }
	public EXCEPT(): TerminalNode | undefined { return this.childTagged(127, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(183, 0); }
	public DISTINCT(): TerminalNode | undefined { return this.childTagged(199, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 46; }
}


export class SelectContext extends ParserRuleContext {
	public SELECT(): TerminalNode { return this.requiredChild(231, 0); }
	public selectItem(): SelectItemContext[];
	public selectItem(i: number): SelectItemContext;
	public selectItem(i?: number): SelectItemContext | SelectItemContext[] {
		if (i === undefined) {
			return this.childrenTagged(-50);
		} else {
			return this.requiredChild(-50, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public into(): IntoContext | undefined {
		return this.childTagged(-51, 0);
	}
	public FROM(): TerminalNode | undefined { return this.childTagged(205, 0); }
	public tableSource(): TableSourceContext[];
	public tableSource(i: number): TableSourceContext;
	public tableSource(i?: number): TableSourceContext | TableSourceContext[] {
		if (i === undefined) {
			return this.childrenTagged(-64);
		} else {
			return this.requiredChild(-64, i);
		}
	}
	public where(): WhereContext | undefined {
		return this.childTagged(-52, 0);
	}
	public startWith(): StartWithContext[];
	public startWith(i: number): StartWithContext;
	public startWith(i?: number): StartWithContext | StartWithContext[] {
		if (i === undefined) {
			return this.childrenTagged(-53);
		} else {
			return this.requiredChild(-53, i);
		}
	}
	public connectBy(): ConnectByContext[];
	public connectBy(i: number): ConnectByContext;
	public connectBy(i?: number): ConnectByContext | ConnectByContext[] {
		if (i === undefined) {
			return this.childrenTagged(-54);
		} else {
			return this.requiredChild(-54, i);
		}
	}
	public groupBy(): GroupByContext[];
	public groupBy(i: number): GroupByContext;
	public groupBy(i?: number): GroupByContext | GroupByContext[] {
		if (i === undefined) {
			return this.childrenTagged(-55);
		} else {
			return this.requiredChild(-55, i);
		}
	}
	public having(): HavingContext[];
	public having(i: number): HavingContext;
	public having(i?: number): HavingContext | HavingContext[] {
		if (i === undefined) {
			return this.childrenTagged(-56);
		} else {
			return this.requiredChild(-56, i);
		}
	}
	public WINDOW(): TerminalNode | undefined { return this.childTagged(179, 0); }
	public namedWindow(): NamedWindowContext[];
	public namedWindow(i: number): NamedWindowContext;
	public namedWindow(i?: number): NamedWindowContext | NamedWindowContext[] {
		if (i === undefined) {
			return this.childrenTagged(-57);
		} else {
			return this.requiredChild(-57, i);
		}
	}
	public modelClause(): ModelClauseContext | undefined {
		return this.childTagged(-58, 0);
	}
	public DISTINCT(): TerminalNode | undefined { return this.childTagged(199, 0); }
	public UNIQUE(): TerminalNode | undefined { return this.childTagged(240, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(183, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 47; }
}


export class SelectItemContext extends ParserRuleContext {
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 48; }
}


export class IntoContext extends ParserRuleContext {
	public INTO(): TerminalNode { return this.requiredChild(213, 0); }
	public reference(): ReferenceContext[];
	public reference(i: number): ReferenceContext;
	public reference(i?: number): ReferenceContext | ReferenceContext[] {
		if (i === undefined) {
			return this.childrenTagged(-25);
		} else {
			return this.requiredChild(-25, i);
		}
	}
	public BULK(): TerminalNode | undefined { return this.childTagged(114, 0); }
	public COLLECT(): TerminalNode | undefined { return this.childTagged(13, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 49; }
}


export class WhereContext extends ParserRuleContext {
	public WHERE(): TerminalNode { return this.requiredChild(245, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 50; }
}


export class StartWithContext extends ParserRuleContext {
	public START(): TerminalNode { return this.requiredChild(233, 0); }
	public WITH(): TerminalNode { return this.requiredChild(246, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 51; }
}


export class ConnectByContext extends ParserRuleContext {
	public CONNECT(): TerminalNode { return this.requiredChild(193, 0); }
	public BY(): TerminalNode { return this.requiredChild(190, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public NOCYCLE(): TerminalNode | undefined { return this.childTagged(221, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 52; }
}


export class GroupByContext extends ParserRuleContext {
	public GROUP(): TerminalNode { return this.requiredChild(207, 0); }
	public BY(): TerminalNode { return this.requiredChild(190, 0); }
	public expressions(): ExpressionsContext {
		return this.requiredChild(-19, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 53; }
}


export class HavingContext extends ParserRuleContext {
	public HAVING(): TerminalNode { return this.requiredChild(208, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 54; }
}


export class NamedWindowContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public AS(): TerminalNode { return this.requiredChild(187, 0); }
	public window(): WindowContext {
		return this.requiredChild(-37, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 55; }
}


export class ModelClauseContext extends ParserRuleContext {
	public MODEL(): TerminalNode { return this.requiredChild(152, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public PARTITION(): TerminalNode[];
	public PARTITION(i: number): TerminalNode;
	public PARTITION(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(159);
		} else {
			return this.requiredChild(159, i);
		}
	}
	public BY(): TerminalNode[];
	public BY(i: number): TerminalNode;
	public BY(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(190);
		} else {
			return this.requiredChild(190, i);
		}
	}
	public RETURN(): TerminalNode[];
	public RETURN(i: number): TerminalNode;
	public RETURN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(165);
		} else {
			return this.requiredChild(165, i);
		}
	}
	public ALL(): TerminalNode[];
	public ALL(i: number): TerminalNode;
	public ALL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(183);
		} else {
			return this.requiredChild(183, i);
		}
	}
	public IGNORE(): TerminalNode[];
	public IGNORE(i: number): TerminalNode;
	public IGNORE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(137);
		} else {
			return this.requiredChild(137, i);
		}
	}
	public KEEP(): TerminalNode[];
	public KEEP(i: number): TerminalNode;
	public KEEP(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(142);
		} else {
			return this.requiredChild(142, i);
		}
	}
	public UNIQUE(): TerminalNode[];
	public UNIQUE(i: number): TerminalNode;
	public UNIQUE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(240);
		} else {
			return this.requiredChild(240, i);
		}
	}
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-14);
		} else {
			return this.requiredChild(-14, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 56; }
}


export class OffsetContext extends ParserRuleContext {
	public OFFSET(): TerminalNode { return this.requiredChild(156, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public ROW(): TerminalNode | undefined { return this.childTagged(85, 0); }
	public ROWS(): TerminalNode | undefined { return this.childTagged(86, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 57; }
}


export class FetchFirstContext extends ParserRuleContext {
	public FETCH(): TerminalNode { return this.requiredChild(130, 0); }
	public FIRST(): TerminalNode | undefined { return this.childTagged(32, 0); }
	public NEXT(): TerminalNode | undefined { return this.childTagged(55, 0); }
	public ROW(): TerminalNode | undefined { return this.childTagged(85, 0); }
	public ROWS(): TerminalNode | undefined { return this.childTagged(86, 0); }
	public ONLY(): TerminalNode | undefined { return this.childTagged(60, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(246, 0); }
	public TIES(): TerminalNode | undefined { return this.childTagged(97, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public PERCENT(): TerminalNode | undefined { return this.childTagged(68, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 58; }
}


export class ForUpdateContext extends ParserRuleContext {
	public FOR(): TerminalNode { return this.requiredChild(204, 0); }
	public UPDATE(): TerminalNode { return this.requiredChild(241, 0); }
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	public dottedName(): DottedNameContext[];
	public dottedName(i: number): DottedNameContext;
	public dottedName(i?: number): DottedNameContext | DottedNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public NOWAIT(): TerminalNode | undefined { return this.childTagged(223, 0); }
	public WAIT(): TerminalNode | undefined { return this.childTagged(106, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public SKIP_(): TerminalNode | undefined { return this.childTagged(92, 0); }
	public LOCKED(): TerminalNode | undefined { return this.childTagged(49, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 59; }
}


export class RestrictionContext extends ParserRuleContext {
	public WITH(): TerminalNode { return this.requiredChild(246, 0); }
	public READ(): TerminalNode | undefined { return this.childTagged(77, 0); }
	public ONLY(): TerminalNode | undefined { return this.childTagged(60, 0); }
	public CHECK(): TerminalNode | undefined { return this.childTagged(192, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public CONSTRAINT(): TerminalNode | undefined { return this.childTagged(117, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 60; }
}


export class ValuesListContext extends ParserRuleContext {
	public VALUES(): TerminalNode { return this.requiredChild(242, 0); }
	public expressions(): ExpressionsContext {
		return this.requiredChild(-19, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 61; }
}


export class TableSourceContext extends ParserRuleContext {
	public table(): TableContext {
		return this.requiredChild(-68, 0);
	}
	public join(): JoinContext[];
	public join(i: number): JoinContext;
	public join(i?: number): JoinContext | JoinContext[] {
		if (i === undefined) {
			return this.childrenTagged(-65);
		} else {
			return this.requiredChild(-65, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 62; }
}


export class JoinContext extends ParserRuleContext {
	public APPLY(): TerminalNode | undefined { return this.childTagged(5, 0); }
	public table(): TableContext {
		return this.requiredChild(-68, 0);
	}
	public CROSS(): TerminalNode | undefined { return this.childTagged(119, 0); }
	public OUTER(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public JOIN(): TerminalNode | undefined { return this.childTagged(140, 0); }
	public NATURAL(): TerminalNode | undefined { return this.childTagged(154, 0); }
	public joinType(): JoinTypeContext | undefined {
		return this.childTagged(-66, 0);
	}
	public ON(): TerminalNode | undefined { return this.childTagged(226, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public USING(): TerminalNode | undefined { return this.childTagged(176, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	public partitionedJoin(): PartitionedJoinContext[];
	public partitionedJoin(i: number): PartitionedJoinContext;
	public partitionedJoin(i?: number): PartitionedJoinContext | PartitionedJoinContext[] {
		if (i === undefined) {
			return this.childrenTagged(-67);
		} else {
			return this.requiredChild(-67, i);
		}
	}
	public join(): JoinContext[];
	public join(i: number): JoinContext;
	public join(i?: number): JoinContext | JoinContext[] {
		if (i === undefined) {
			return this.childrenTagged(-65);
		} else {
			return this.requiredChild(-65, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 63; }
}


export class JoinTypeContext extends ParserRuleContext {
	public INNER(): TerminalNode | undefined { return this.childTagged(138, 0); }
	public LEFT(): TerminalNode | undefined { return this.childTagged(145, 0); }
	public RIGHT(): TerminalNode | undefined { return this.childTagged(167, 0); }
	public FULL(): TerminalNode | undefined { return this.childTagged(132, 0); }
	public OUTER(): TerminalNode | undefined { return this.childTagged(157, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 64; }
}


export class PartitionedJoinContext extends ParserRuleContext {
	public PARTITION(): TerminalNode { return this.requiredChild(159, 0); }
	public BY(): TerminalNode { return this.requiredChild(190, 0); }
	public parenthesis(): ParenthesisContext {
		return this.requiredChild(-30, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 65; }
}


export class TableContext extends ParserRuleContext {
	public tablePrimary(): TablePrimaryContext {
		return this.requiredChild(-70, 0);
	}
	public tableAlias(): TableAliasContext | undefined {
		return this.childTagged(-69, 0);
	}
	public reshaping(): ReshapingContext[];
	public reshaping(i: number): ReshapingContext;
	public reshaping(i?: number): ReshapingContext | ReshapingContext[] {
		if (i === undefined) {
			return this.childrenTagged(-77);
		} else {
			return this.requiredChild(-77, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 66; }
}


export class TableAliasContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 67; }
}


export class TablePrimaryContext extends ParserRuleContext {
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-7, 0);
	}
	public argumentList(): ArgumentListContext | undefined {
		return this.childTagged(-27, 0);
	}
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-32, 0);
	}
	public tableHint(): TableHintContext[];
	public tableHint(i: number): TableHintContext;
	public tableHint(i?: number): TableHintContext | TableHintContext[] {
		if (i === undefined) {
			return this.childrenTagged(-72);
		} else {
			return this.requiredChild(-72, i);
		}
	}
	public LATERAL(): TerminalNode | undefined { return this.childTagged(144, 0); }
	public collectionTable(): CollectionTableContext | undefined {
		return this.childTagged(-71, 0);
	}
	public pathTable(): PathTableContext | undefined {
		return this.childTagged(-73, 0);
	}
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public tableSource(): TableSourceContext | undefined {
		return this.childTagged(-64, 0);
	}
	public valuesList(): ValuesListContext | undefined {
		return this.childTagged(-63, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 68; }
}


export class CollectionTableContext extends ParserRuleContext {
	public TABLE(): TerminalNode { return this.requiredChild(234, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-32, 0);
	}
	public OUTER_JOIN(): TerminalNode | undefined { return this.childTagged(266, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 69; }
}


export class TableHintContext extends ParserRuleContext {
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-14);
		} else {
			return this.requiredChild(-14, i);
		}
	}
	public PARTITION(): TerminalNode | undefined { return this.childTagged(159, 0); }
	public SUBPARTITION(): TerminalNode | undefined { return this.childTagged(172, 0); }
	public FOR(): TerminalNode | undefined { return this.childTagged(204, 0); }
	public SAMPLE(): TerminalNode | undefined { return this.childTagged(168, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	public term(): TermContext[];
	public term(i: number): TermContext;
	public term(i?: number): TermContext | TermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-22);
		} else {
			return this.requiredChild(-22, i);
		}
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public TIMESTAMP(): TerminalNode | undefined { return this.childTagged(173, 0); }
	public operator(): OperatorContext[];
	public operator(i: number): OperatorContext;
	public operator(i?: number): OperatorContext | OperatorContext[] {
		if (i === undefined) {
			return this.childrenTagged(-20);
		} else {
			return this.requiredChild(-20, i);
		}
	}
	public VERSIONS(): TerminalNode | undefined { return this.childTagged(177, 0); }
	public BETWEEN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 70; }
}


export class PathTableContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public argument(): ArgumentContext[];
	public argument(i: number): ArgumentContext;
	public argument(i?: number): ArgumentContext | ArgumentContext[] {
		if (i === undefined) {
			return this.childrenTagged(-28);
		} else {
			return this.requiredChild(-28, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public XMLTABLE(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public JSON_TABLE(): TerminalNode | undefined { return this.childTagged(141, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public pathColumns(): PathColumnsContext | undefined {
		return this.childTagged(-74, 0);
	}
	public OUTER_JOIN(): TerminalNode | undefined { return this.childTagged(266, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 71; }
}


export class PathColumnsContext extends ParserRuleContext {
	public COLUMNS(): TerminalNode { return this.requiredChild(15, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public pathColumn(): PathColumnContext[];
	public pathColumn(i: number): PathColumnContext;
	public pathColumn(i?: number): PathColumnContext | PathColumnContext[] {
		if (i === undefined) {
			return this.childrenTagged(-75);
		} else {
			return this.requiredChild(-75, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 72; }
}


export class PathColumnContext extends ParserRuleContext {
	public NESTED(): TerminalNode | undefined { return this.childTagged(53, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(258, 0); }
	public pathColumns(): PathColumnsContext | undefined {
		return this.childTagged(-74, 0);
	}
	public PATH(): TerminalNode | undefined { return this.childTagged(67, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public FOR(): TerminalNode | undefined { return this.childTagged(204, 0); }
	public ORDINALITY(): TerminalNode | undefined { return this.childTagged(62, 0); }
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-10, 0);
	}
	public pathColumnPart(): PathColumnPartContext[];
	public pathColumnPart(i: number): PathColumnPartContext;
	public pathColumnPart(i?: number): PathColumnPartContext | PathColumnPartContext[] {
		if (i === undefined) {
			return this.childrenTagged(-76);
		} else {
			return this.requiredChild(-76, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 73; }
}


export class PathColumnPartContext extends ParserRuleContext {
	public PATH(): TerminalNode | undefined { return this.childTagged(67, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(258, 0); }
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(196, 0); }
	public term(): TermContext | undefined {
		return this.childTagged(-22, 0);
	}
	public EXISTS(): TerminalNode | undefined { return this.childTagged(202, 0); }
	public FORMAT(): TerminalNode | undefined { return this.childTagged(35, 0); }
	public JSON(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(246, 0); }
	public WITHOUT(): TerminalNode | undefined { return this.childTagged(108, 0); }
	public ARRAY(): TerminalNode | undefined { return this.childTagged(6, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(224, 0); }
	public ERROR(): TerminalNode | undefined { return this.childTagged(28, 0); }
	public EMPTY(): TerminalNode | undefined { return this.childTagged(26, 0); }
	public ON(): TerminalNode | undefined { return this.childTagged(226, 0); }
	public TRUE(): TerminalNode | undefined { return this.childTagged(238, 0); }
	public FALSE(): TerminalNode | undefined { return this.childTagged(203, 0); }
	public TRUNCATE(): TerminalNode | undefined { return this.childTagged(99, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 74; }
}


export class ReshapingContext extends ParserRuleContext {
	public pivot(): PivotContext | undefined {
		return this.childTagged(-78, 0);
	}
	public unpivot(): UnpivotContext | undefined {
		return this.childTagged(-79, 0);
	}
	public MATCH_RECOGNIZE(): TerminalNode | undefined { return this.childTagged(149, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-14, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 75; }
}


export class PivotContext extends ParserRuleContext {
	public _selectItem!: SelectItemContext;
	public _aggregates: SelectItemContext[] = [];
	public _groups: SelectItemContext[] = [];
	public PIVOT(): TerminalNode { return this.requiredChild(160, 0); }
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(267);
		} else {
			return this.requiredChild(267, i);
		}
	}
	public FOR(): TerminalNode { return this.requiredChild(204, 0); }
	public pivotColumns(): PivotColumnsContext {
		return this.requiredChild(-81, 0);
	}
	public IN(): TerminalNode { return this.requiredChild(209, 0); }
	public RIGHT_PAREN(): TerminalNode[];
	public RIGHT_PAREN(i: number): TerminalNode;
	public RIGHT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(268);
		} else {
			return this.requiredChild(268, i);
		}
	}
	public selectItem(): SelectItemContext[];
	public selectItem(i: number): SelectItemContext;
	public selectItem(i?: number): SelectItemContext | SelectItemContext[] {
		if (i === undefined) {
			return this.childrenTagged(-50);
		} else {
			return this.requiredChild(-50, i);
		}
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 76; }
}


export class UnpivotContext extends ParserRuleContext {
	public UNPIVOT(): TerminalNode { return this.requiredChild(175, 0); }
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(267);
		} else {
			return this.requiredChild(267, i);
		}
	}
	public pivotColumns(): PivotColumnsContext[];
	public pivotColumns(i: number): PivotColumnsContext;
	public pivotColumns(i?: number): PivotColumnsContext | PivotColumnsContext[] {
		if (i === undefined) {
			return this.childrenTagged(-81);
		} else {
			return this.requiredChild(-81, i);
		}
	}
	public FOR(): TerminalNode { return this.requiredChild(204, 0); }
	public IN(): TerminalNode { return this.requiredChild(209, 0); }
	public unpivotGroup(): UnpivotGroupContext[];
	public unpivotGroup(i: number): UnpivotGroupContext;
	public unpivotGroup(i?: number): UnpivotGroupContext | UnpivotGroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-80);
		} else {
			return this.requiredChild(-80, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode[];
	public RIGHT_PAREN(i: number): TerminalNode;
	public RIGHT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(268);
		} else {
			return this.requiredChild(268, i);
		}
	}
	public NULLS(): TerminalNode | undefined { return this.childTagged(57, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public INCLUDE(): TerminalNode | undefined { return this.childTagged(40, 0); }
	public EXCLUDE(): TerminalNode | undefined { return this.childTagged(29, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 77; }
}


export class UnpivotGroupContext extends ParserRuleContext {
	public pivotColumns(): PivotColumnsContext {
		return this.requiredChild(-81, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 78; }
}


export class PivotColumnsContext extends ParserRuleContext {
	public dottedName(): DottedNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 79; }
}


export class DataStatementContext extends ParserRuleContext {
	public query(): QueryContext | undefined {
		return this.childTagged(-42, 0);
	}
	public insert(): InsertContext | undefined {
		return this.childTagged(-84, 0);
	}
	public multiInsert(): MultiInsertContext | undefined {
		return this.childTagged(-85, 0);
	}
	public update(): UpdateContext | undefined {
		return this.childTagged(-89, 0);
	}
	public deletion(): DeletionContext | undefined {
		return this.childTagged(-92, 0);
	}
	public merge(): MergeContext | undefined {
		return this.childTagged(-96, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 80; }
}


export class WriteTargetContext extends ParserRuleContext {
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-7, 0);
	}
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-32, 0);
	}
	public collectionTable(): CollectionTableContext | undefined {
		return this.childTagged(-71, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public group(): GroupContext | undefined {
		return this.childTagged(-14, 0);
	}
	public PARTITION(): TerminalNode | undefined { return this.childTagged(159, 0); }
	public SUBPARTITION(): TerminalNode | undefined { return this.childTagged(172, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public FOR(): TerminalNode | undefined { return this.childTagged(204, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 81; }
}


export class InsertContext extends ParserRuleContext {
	public INSERT(): TerminalNode { return this.requiredChild(211, 0); }
	public INTO(): TerminalNode { return this.requiredChild(213, 0); }
	public writeTarget(): WriteTargetContext {
		return this.requiredChild(-83, 0);
	}
	public valuesList(): ValuesListContext | undefined {
		return this.childTagged(-63, 0);
	}
	public query(): QueryContext | undefined {
		return this.childTagged(-42, 0);
	}
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	public returning(): ReturningContext | undefined {
		return this.childTagged(-94, 0);
	}
	public logErrors(): LogErrorsContext | undefined {
		return this.childTagged(-95, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 82; }
}


export class MultiInsertContext extends ParserRuleContext {
	public INSERT(): TerminalNode { return this.requiredChild(211, 0); }
	public query(): QueryContext {
		return this.requiredChild(-42, 0);
	}
	public ALL(): TerminalNode | undefined { return this.childTagged(183, 0); }
	public FIRST(): TerminalNode | undefined { return this.childTagged(32, 0); }
	public insertTarget(): InsertTargetContext[];
	public insertTarget(i: number): InsertTargetContext;
	public insertTarget(i?: number): InsertTargetContext | InsertTargetContext[] {
		if (i === undefined) {
			return this.childrenTagged(-87);
		} else {
			return this.requiredChild(-87, i);
		}
	}
	public insertBranch(): InsertBranchContext[];
	public insertBranch(i: number): InsertBranchContext;
	public insertBranch(i?: number): InsertBranchContext | InsertBranchContext[] {
		if (i === undefined) {
			return this.childrenTagged(-86);
		} else {
			return this.requiredChild(-86, i);
		}
	}
	public ELSE(): TerminalNode | undefined { return this.childTagged(201, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 83; }
}


export class InsertBranchContext extends ParserRuleContext {
	public WHEN(): TerminalNode { return this.requiredChild(244, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public THEN(): TerminalNode { return this.requiredChild(235, 0); }
	public insertTarget(): InsertTargetContext[];
	public insertTarget(i: number): InsertTargetContext;
	public insertTarget(i?: number): InsertTargetContext | InsertTargetContext[] {
		if (i === undefined) {
			return this.childrenTagged(-87);
		} else {
			return this.requiredChild(-87, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 84; }
}


export class InsertTargetContext extends ParserRuleContext {
	public INTO(): TerminalNode { return this.requiredChild(213, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-7, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	public VALUES(): TerminalNode | undefined { return this.childTagged(242, 0); }
	public insertedRow(): InsertedRowContext | undefined {
		return this.childTagged(-88, 0);
	}
	public logErrors(): LogErrorsContext | undefined {
		return this.childTagged(-95, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 85; }
}


export class InsertedRowContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-19, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-32, 0);
	}
	public dottedName(): DottedNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public argumentList(): ArgumentListContext | undefined {
		return this.childTagged(-27, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 86; }
}


export class UpdateContext extends ParserRuleContext {
	public UPDATE(): TerminalNode { return this.requiredChild(241, 0); }
	public writeTarget(): WriteTargetContext {
		return this.requiredChild(-83, 0);
	}
	public setClauses(): SetClausesContext {
		return this.requiredChild(-90, 0);
	}
	public FROM(): TerminalNode | undefined { return this.childTagged(205, 0); }
	public tableSource(): TableSourceContext[];
	public tableSource(i: number): TableSourceContext;
	public tableSource(i?: number): TableSourceContext | TableSourceContext[] {
		if (i === undefined) {
			return this.childrenTagged(-64);
		} else {
			return this.requiredChild(-64, i);
		}
	}
	public writeFilter(): WriteFilterContext | undefined {
		return this.childTagged(-93, 0);
	}
	public returning(): ReturningContext | undefined {
		return this.childTagged(-94, 0);
	}
	public logErrors(): LogErrorsContext | undefined {
		return this.childTagged(-95, 0);
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 87; }
}


export class SetClausesContext extends ParserRuleContext {
	public SET(): TerminalNode { return this.requiredChild(232, 0); }
	public setClause(): SetClauseContext[];
	public setClause(i: number): SetClauseContext;
	public setClause(i?: number): SetClauseContext | SetClauseContext[] {
		if (i === undefined) {
			return this.childrenTagged(-91);
		} else {
			return this.requiredChild(-91, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 88; }
}


export class SetClauseContext extends ParserRuleContext {
	public EQUAL(): TerminalNode { return this.requiredChild(278, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public dottedName(): DottedNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 89; }
}


export class DeletionContext extends ParserRuleContext {
	public DELETE(): TerminalNode { return this.requiredChild(197, 0); }
	public writeTarget(): WriteTargetContext {
		return this.requiredChild(-83, 0);
	}
	public FROM(): TerminalNode | undefined { return this.childTagged(205, 0); }
	public writeFilter(): WriteFilterContext | undefined {
		return this.childTagged(-93, 0);
	}
	public returning(): ReturningContext | undefined {
		return this.childTagged(-94, 0);
	}
	public logErrors(): LogErrorsContext | undefined {
		return this.childTagged(-95, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 90; }
}


export class WriteFilterContext extends ParserRuleContext {
	public WHERE(): TerminalNode { return this.requiredChild(245, 0); }
	public CURRENT(): TerminalNode | undefined { return this.childTagged(120, 0); }
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	public reference(): ReferenceContext | undefined {
		return this.childTagged(-25, 0);
	}
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 91; }
}


export class ReturningContext extends ParserRuleContext {
	public expressions(): ExpressionsContext {
		return this.requiredChild(-19, 0);
	}
	public into(): IntoContext {
		return this.requiredChild(-51, 0);
	}
	public RETURNING(): TerminalNode | undefined { return this.childTagged(166, 0); }
	public RETURN(): TerminalNode | undefined { return this.childTagged(165, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 92; }
}


export class LogErrorsContext extends ParserRuleContext {
	public LOG(): TerminalNode { return this.requiredChild(146, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	public INTO(): TerminalNode | undefined { return this.childTagged(213, 0); }
	public dottedName(): DottedNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public REJECT(): TerminalNode | undefined { return this.childTagged(81, 0); }
	public LIMIT(): TerminalNode | undefined { return this.childTagged(47, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(260, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 93; }
}


export class MergeContext extends ParserRuleContext {
	public MERGE(): TerminalNode { return this.requiredChild(51, 0); }
	public INTO(): TerminalNode { return this.requiredChild(213, 0); }
	public writeTarget(): WriteTargetContext {
		return this.requiredChild(-83, 0);
	}
	public USING(): TerminalNode { return this.requiredChild(176, 0); }
	public table(): TableContext {
		return this.requiredChild(-68, 0);
	}
	public ON(): TerminalNode { return this.requiredChild(226, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public mergeClause(): MergeClauseContext[];
	public mergeClause(i: number): MergeClauseContext;
	public mergeClause(i?: number): MergeClauseContext | MergeClauseContext[] {
		if (i === undefined) {
			return this.childrenTagged(-97);
		} else {
			return this.requiredChild(-97, i);
		}
	}
	public logErrors(): LogErrorsContext | undefined {
		return this.childTagged(-95, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 94; }
}


export class MergeClauseContext extends ParserRuleContext {
	public _filter!: WhereContext;
	public _deleteFilter!: WhereContext;
	public WHEN(): TerminalNode { return this.requiredChild(244, 0); }
	public MATCHED(): TerminalNode { return this.requiredChild(50, 0); }
	public THEN(): TerminalNode { return this.requiredChild(235, 0); }
	public UPDATE(): TerminalNode | undefined { return this.childTagged(241, 0); }
	public setClauses(): SetClausesContext | undefined {
		return this.childTagged(-90, 0);
	}
	public DELETE(): TerminalNode | undefined { return this.childTagged(197, 0); }
	public where(): WhereContext[];
	public where(i: number): WhereContext;
	public where(i?: number): WhereContext | WhereContext[] {
		if (i === undefined) {
			return this.childrenTagged(-52);
		} else {
			return this.requiredChild(-52, i);
		}
	}
	public NOT(): TerminalNode | undefined { return this.childTagged(222, 0); }
	public INSERT(): TerminalNode | undefined { return this.childTagged(211, 0); }
	public VALUES(): TerminalNode | undefined { return this.childTagged(242, 0); }
	public insertedRow(): InsertedRowContext | undefined {
		return this.childTagged(-88, 0);
	}
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 95; }
}


export class TransactionContext extends ParserRuleContext {
	public COMMIT(): TerminalNode | undefined { return this.childTagged(17, 0); }
	public WORK(): TerminalNode[];
	public WORK(i: number): TerminalNode;
	public WORK(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(109);
		} else {
			return this.requiredChild(109, i);
		}
	}
	public COMMENT(): TerminalNode[];
	public COMMENT(i: number): TerminalNode;
	public COMMENT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(16);
		} else {
			return this.requiredChild(16, i);
		}
	}
	public STRING(): TerminalNode[];
	public STRING(i: number): TerminalNode;
	public STRING(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(258);
		} else {
			return this.requiredChild(258, i);
		}
	}
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	public WAIT(): TerminalNode[];
	public WAIT(i: number): TerminalNode;
	public WAIT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(106);
		} else {
			return this.requiredChild(106, i);
		}
	}
	public NOWAIT(): TerminalNode[];
	public NOWAIT(i: number): TerminalNode;
	public NOWAIT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(223);
		} else {
			return this.requiredChild(223, i);
		}
	}
	public IMMEDIATE(): TerminalNode[];
	public IMMEDIATE(i: number): TerminalNode;
	public IMMEDIATE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(39);
		} else {
			return this.requiredChild(39, i);
		}
	}
	public ROLLBACK(): TerminalNode | undefined { return this.childTagged(84, 0); }
	public TO(): TerminalNode | undefined { return this.childTagged(236, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public SAVEPOINT(): TerminalNode | undefined { return this.childTagged(88, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 96; }
}


export class LockTableContext extends ParserRuleContext {
	public _WORD!: Token;
	public _modeWords: Token[] = [];
	public _ROW!: Token;
	public _UPDATE!: Token;
	public __tset3682!: Token;
	public LOCK(): TerminalNode { return this.requiredChild(219, 0); }
	public TABLE(): TerminalNode { return this.requiredChild(234, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-7);
		} else {
			return this.requiredChild(-7, i);
		}
	}
	public IN(): TerminalNode { return this.requiredChild(209, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public NOWAIT(): TerminalNode | undefined { return this.childTagged(223, 0); }
	public WAIT(): TerminalNode | undefined { return this.childTagged(106, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(260, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	public ROW(): TerminalNode[];
	public ROW(i: number): TerminalNode;
	public ROW(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(85);
		} else {
			return this.requiredChild(85, i);
		}
	}
	public UPDATE(): TerminalNode[];
	public UPDATE(i: number): TerminalNode;
	public UPDATE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(241);
		} else {
			return this.requiredChild(241, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 97; }
}


export class BlockContext extends ParserRuleContext {
	public body(): BodyContext {
		return this.requiredChild(-101, 0);
	}
	public END(): TerminalNode { return this.requiredChild(125, 0); }
	public DECLARE(): TerminalNode | undefined { return this.childTagged(123, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public declaration(): DeclarationContext[];
	public declaration(i: number): DeclarationContext;
	public declaration(i?: number): DeclarationContext | DeclarationContext[] {
		if (i === undefined) {
			return this.childrenTagged(-114);
		} else {
			return this.requiredChild(-114, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 98; }
}


export class BodyContext extends ParserRuleContext {
	public BEGIN(): TerminalNode { return this.requiredChild(113, 0); }
	public statements(): StatementsContext {
		return this.requiredChild(-103, 0);
	}
	public EXCEPTION(): TerminalNode | undefined { return this.childTagged(128, 0); }
	public handler(): HandlerContext[];
	public handler(i: number): HandlerContext;
	public handler(i?: number): HandlerContext | HandlerContext[] {
		if (i === undefined) {
			return this.childrenTagged(-102);
		} else {
			return this.requiredChild(-102, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 99; }
}


export class HandlerContext extends ParserRuleContext {
	public WHEN(): TerminalNode { return this.requiredChild(244, 0); }
	public dottedName(): DottedNameContext[];
	public dottedName(i: number): DottedNameContext;
	public dottedName(i?: number): DottedNameContext | DottedNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public THEN(): TerminalNode { return this.requiredChild(235, 0); }
	public statements(): StatementsContext {
		return this.requiredChild(-103, 0);
	}
	public OR(): TerminalNode[];
	public OR(i: number): TerminalNode;
	public OR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(227);
		} else {
			return this.requiredChild(227, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 100; }
}


export class StatementsContext extends ParserRuleContext {
	public statement(): StatementContext[];
	public statement(i: number): StatementContext;
	public statement(i?: number): StatementContext | StatementContext[] {
		if (i === undefined) {
			return this.childrenTagged(-104);
		} else {
			return this.requiredChild(-104, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 101; }
}


export class StatementContext extends ParserRuleContext {
	public label(): LabelContext | undefined {
		return this.childTagged(-105, 0);
	}
	public statementBody(): StatementBodyContext | undefined {
		return this.childTagged(-106, 0);
	}
	public SEMICOLON(): TerminalNode | undefined { return this.childTagged(270, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 102; }
}


export class LabelContext extends ParserRuleContext {
	public LABEL_OPEN(): TerminalNode { return this.requiredChild(276, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public LABEL_CLOSE(): TerminalNode { return this.requiredChild(277, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 103; }
}


export class StatementBodyContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 104; }
	public copyFrom(ctx: StatementBodyContext): void {
		super.copyFrom(ctx);
	}
}
export class SqlStatementContext extends StatementBodyContext {
	public dataStatement(): DataStatementContext {
		return this.requiredChild(-82, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class BlockStatementContext extends StatementBodyContext {
	public block(): BlockContext {
		return this.requiredChild(-100, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class IfStatementContext extends StatementBodyContext {
	public IF(): TerminalNode[];
	public IF(i: number): TerminalNode;
	public IF(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(136);
		} else {
			return this.requiredChild(136, i);
		}
	}
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-18);
		} else {
			return this.requiredChild(-18, i);
		}
	}
	public THEN(): TerminalNode[];
	public THEN(i: number): TerminalNode;
	public THEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(235);
		} else {
			return this.requiredChild(235, i);
		}
	}
	public statements(): StatementsContext[];
	public statements(i: number): StatementsContext;
	public statements(i?: number): StatementsContext | StatementsContext[] {
		if (i === undefined) {
			return this.childrenTagged(-103);
		} else {
			return this.requiredChild(-103, i);
		}
	}
	public END(): TerminalNode { return this.requiredChild(125, 0); }
	public ELSIF(): TerminalNode[];
	public ELSIF(i: number): TerminalNode;
	public ELSIF(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(124);
		} else {
			return this.requiredChild(124, i);
		}
	}
	public elseBranch(): ElseBranchContext | undefined {
		return this.childTagged(-107, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CaseStatementContext extends StatementBodyContext {
	public _operand!: ExpressionContext;
	public _expression!: ExpressionContext;
	public _tests: ExpressionContext[] = [];
	public CASE(): TerminalNode[];
	public CASE(i: number): TerminalNode;
	public CASE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(191);
		} else {
			return this.requiredChild(191, i);
		}
	}
	public END(): TerminalNode { return this.requiredChild(125, 0); }
	public WHEN(): TerminalNode[];
	public WHEN(i: number): TerminalNode;
	public WHEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(244);
		} else {
			return this.requiredChild(244, i);
		}
	}
	public THEN(): TerminalNode[];
	public THEN(i: number): TerminalNode;
	public THEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(235);
		} else {
			return this.requiredChild(235, i);
		}
	}
	public statements(): StatementsContext[];
	public statements(i: number): StatementsContext;
	public statements(i?: number): StatementsContext | StatementsContext[] {
		if (i === undefined) {
			return this.childrenTagged(-103);
		} else {
			return this.requiredChild(-103, i);
		}
	}
	public elseBranch(): ElseBranchContext | undefined {
		return this.childTagged(-107, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-18);
		} else {
			return this.requiredChild(-18, i);
		}
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class LoopStatementContext extends StatementBodyContext {
	public LOOP(): TerminalNode[];
	public LOOP(i: number): TerminalNode;
	public LOOP(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(147);
		} else {
			return this.requiredChild(147, i);
		}
	}
	public statements(): StatementsContext {
		return this.requiredChild(-103, 0);
	}
	public END(): TerminalNode { return this.requiredChild(125, 0); }
	public loopControl(): LoopControlContext | undefined {
		return this.childTagged(-108, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class JumpStatementContext extends StatementBodyContext {
	public EXIT(): TerminalNode | undefined { return this.childTagged(31, 0); }
	public CONTINUE(): TerminalNode | undefined { return this.childTagged(20, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public WHEN(): TerminalNode | undefined { return this.childTagged(244, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GotoStatementContext extends StatementBodyContext {
	public GOTO(): TerminalNode { return this.requiredChild(36, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ReturnStatementContext extends StatementBodyContext {
	public RETURN(): TerminalNode { return this.requiredChild(165, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class RaiseStatementContext extends StatementBodyContext {
	public RAISE(): TerminalNode { return this.requiredChild(74, 0); }
	public dottedName(): DottedNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class NullStatementContext extends StatementBodyContext {
	public NULL(): TerminalNode { return this.requiredChild(224, 0); }
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class PipeStatementContext extends StatementBodyContext {
	public PIPE(): TerminalNode { return this.requiredChild(69, 0); }
	public ROW(): TerminalNode { return this.requiredChild(85, 0); }
	public term(): TermContext {
		return this.requiredChild(-22, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class OpenStatementContext extends StatementBodyContext {
	public OPEN(): TerminalNode { return this.requiredChild(61, 0); }
	public reference(): ReferenceContext {
		return this.requiredChild(-25, 0);
	}
	public FOR(): TerminalNode | undefined { return this.childTagged(204, 0); }
	public query(): QueryContext | undefined {
		return this.childTagged(-42, 0);
	}
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public usingClause(): UsingClauseContext | undefined {
		return this.childTagged(-112, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class FetchStatementContext extends StatementBodyContext {
	public FETCH(): TerminalNode { return this.requiredChild(130, 0); }
	public reference(): ReferenceContext {
		return this.requiredChild(-25, 0);
	}
	public into(): IntoContext {
		return this.requiredChild(-51, 0);
	}
	public LIMIT(): TerminalNode | undefined { return this.childTagged(47, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CloseStatementContext extends StatementBodyContext {
	public CLOSE(): TerminalNode { return this.requiredChild(12, 0); }
	public reference(): ReferenceContext {
		return this.requiredChild(-25, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ForallStatementContext extends StatementBodyContext {
	public FORALL(): TerminalNode { return this.requiredChild(34, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public IN(): TerminalNode { return this.requiredChild(209, 0); }
	public forallBounds(): ForallBoundsContext {
		return this.requiredChild(-109, 0);
	}
	public dataStatement(): DataStatementContext | undefined {
		return this.childTagged(-82, 0);
	}
	public executeImmediate(): ExecuteImmediateContext | undefined {
		return this.childTagged(-110, 0);
	}
	public SAVE(): TerminalNode | undefined { return this.childTagged(87, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DynamicStatementContext extends StatementBodyContext {
	public executeImmediate(): ExecuteImmediateContext {
		return this.requiredChild(-110, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TransactionStatementContext extends StatementBodyContext {
	public transaction(): TransactionContext {
		return this.requiredChild(-98, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class LockStatementContext extends StatementBodyContext {
	public lockTable(): LockTableContext {
		return this.requiredChild(-99, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class PragmaStatementContext extends StatementBodyContext {
	public pragma(): PragmaContext {
		return this.requiredChild(-119, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SetStatementContext extends StatementBodyContext {
	public SET(): TerminalNode { return this.requiredChild(232, 0); }
	public WORD(): TerminalNode { return this.requiredChild(261, 0); }
	public remainder(): RemainderContext {
		return this.requiredChild(-16, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ReferenceStatementContext extends StatementBodyContext {
	public reference(): ReferenceContext | undefined {
		return this.childTagged(-25, 0);
	}
	public cast(): CastContext | undefined {
		return this.childTagged(-36, 0);
	}
	public parenthesis(): ParenthesisContext | undefined {
		return this.childTagged(-30, 0);
	}
	public ASSIGN(): TerminalNode | undefined { return this.childTagged(271, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	constructor(ctx: StatementBodyContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class ElseBranchContext extends ParserRuleContext {
	public ELSE(): TerminalNode { return this.requiredChild(201, 0); }
	public statements(): StatementsContext {
		return this.requiredChild(-103, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 105; }
}


export class LoopControlContext extends ParserRuleContext {
	public WHILE(): TerminalNode | undefined { return this.childTagged(178, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-18);
		} else {
			return this.requiredChild(-18, i);
		}
	}
	public FOR(): TerminalNode | undefined { return this.childTagged(204, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public IN(): TerminalNode | undefined { return this.childTagged(209, 0); }
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-10, 0);
	}
	public REVERSE(): TerminalNode | undefined { return this.childTagged(83, 0); }
	public DOTS(): TerminalNode | undefined { return this.childTagged(274, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(190, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 106; }
}


export class ForallBoundsContext extends ParserRuleContext {
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-18);
		} else {
			return this.requiredChild(-18, i);
		}
	}
	public INDICES(): TerminalNode | undefined { return this.childTagged(42, 0); }
	public VALUES(): TerminalNode | undefined { return this.childTagged(242, 0); }
	public DOTS(): TerminalNode | undefined { return this.childTagged(274, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 107; }
}


export class ExecuteImmediateContext extends ParserRuleContext {
	public EXECUTE(): TerminalNode { return this.requiredChild(30, 0); }
	public IMMEDIATE(): TerminalNode { return this.requiredChild(39, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public into(): IntoContext[];
	public into(i: number): IntoContext;
	public into(i?: number): IntoContext | IntoContext[] {
		if (i === undefined) {
			return this.childrenTagged(-51);
		} else {
			return this.requiredChild(-51, i);
		}
	}
	public usingClause(): UsingClauseContext[];
	public usingClause(i: number): UsingClauseContext;
	public usingClause(i?: number): UsingClauseContext | UsingClauseContext[] {
		if (i === undefined) {
			return this.childrenTagged(-112);
		} else {
			return this.requiredChild(-112, i);
		}
	}
	public dynamicReturning(): DynamicReturningContext | undefined {
		return this.childTagged(-111, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 108; }
}


export class DynamicReturningContext extends ParserRuleContext {
	public into(): IntoContext {
		return this.requiredChild(-51, 0);
	}
	public RETURNING(): TerminalNode | undefined { return this.childTagged(166, 0); }
	public RETURN(): TerminalNode | undefined { return this.childTagged(165, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 109; }
}


export class UsingClauseContext extends ParserRuleContext {
	public USING(): TerminalNode { return this.requiredChild(176, 0); }
	public bindArgument(): BindArgumentContext[];
	public bindArgument(i: number): BindArgumentContext;
	public bindArgument(i?: number): BindArgumentContext | BindArgumentContext[] {
		if (i === undefined) {
			return this.childrenTagged(-113);
		} else {
			return this.requiredChild(-113, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 110; }
}


export class BindArgumentContext extends ParserRuleContext {
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public IN(): TerminalNode | undefined { return this.childTagged(209, 0); }
	public OUT(): TerminalNode | undefined { return this.childTagged(63, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 111; }
}


export class DeclarationContext extends ParserRuleContext {
	public SEMICOLON(): TerminalNode { return this.requiredChild(270, 0); }
	public subprogram(): SubprogramContext | undefined {
		return this.childTagged(-125, 0);
	}
	public cursorDeclaration(): CursorDeclarationContext | undefined {
		return this.childTagged(-120, 0);
	}
	public typeDeclaration(): TypeDeclarationContext | undefined {
		return this.childTagged(-121, 0);
	}
	public subtypeDeclaration(): SubtypeDeclarationContext | undefined {
		return this.childTagged(-122, 0);
	}
	public pragma(): PragmaContext | undefined {
		return this.childTagged(-119, 0);
	}
	public exceptionDeclaration(): ExceptionDeclarationContext | undefined {
		return this.childTagged(-118, 0);
	}
	public variable(): VariableContext | undefined {
		return this.childTagged(-115, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 112; }
}


export class VariableContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public typeName(): TypeNameContext {
		return this.requiredChild(-10, 0);
	}
	public CONSTANT(): TerminalNode | undefined { return this.childTagged(19, 0); }
	public valueRange(): ValueRangeContext | undefined {
		return this.childTagged(-117, 0);
	}
	public NULL(): TerminalNode | undefined { return this.childTagged(224, 0); }
	public initialValue(): InitialValueContext | undefined {
		return this.childTagged(-116, 0);
	}
	public NOT(): TerminalNode | undefined { return this.childTagged(222, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 113; }
}


export class InitialValueContext extends ParserRuleContext {
	public expression(): ExpressionContext {
		return this.requiredChild(-18, 0);
	}
	public ASSIGN(): TerminalNode | undefined { return this.childTagged(271, 0); }
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(196, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 114; }
}


export class ValueRangeContext extends ParserRuleContext {
	public RANGE(): TerminalNode { return this.requiredChild(75, 0); }
	public term(): TermContext[];
	public term(i: number): TermContext;
	public term(i?: number): TermContext | TermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-22);
		} else {
			return this.requiredChild(-22, i);
		}
	}
	public DOTS(): TerminalNode { return this.requiredChild(274, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 115; }
}


export class ExceptionDeclarationContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public EXCEPTION(): TerminalNode { return this.requiredChild(128, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 116; }
}


export class PragmaContext extends ParserRuleContext {
	public PRAGMA(): TerminalNode { return this.requiredChild(70, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-19, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 117; }
}


export class CursorDeclarationContext extends ParserRuleContext {
	public CURSOR(): TerminalNode { return this.requiredChild(121, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public parameters(): ParametersContext | undefined {
		return this.childTagged(-126, 0);
	}
	public RETURN(): TerminalNode | undefined { return this.childTagged(165, 0); }
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-10, 0);
	}
	public IS(): TerminalNode | undefined { return this.childTagged(214, 0); }
	public query(): QueryContext | undefined {
		return this.childTagged(-42, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 118; }
}


export class TypeDeclarationContext extends ParserRuleContext {
	public TYPE(): TerminalNode { return this.requiredChild(100, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public IS(): TerminalNode | undefined { return this.childTagged(214, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public recordType(): RecordTypeContext | undefined {
		return this.childTagged(-123, 0);
	}
	public collectionType(): CollectionTypeContext | undefined {
		return this.childTagged(-124, 0);
	}
	public REF(): TerminalNode | undefined { return this.childTagged(79, 0); }
	public CURSOR(): TerminalNode | undefined { return this.childTagged(121, 0); }
	public RETURN(): TerminalNode | undefined { return this.childTagged(165, 0); }
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-10, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 119; }
}


export class SubtypeDeclarationContext extends ParserRuleContext {
	public SUBTYPE(): TerminalNode { return this.requiredChild(95, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public IS(): TerminalNode { return this.requiredChild(214, 0); }
	public typeName(): TypeNameContext {
		return this.requiredChild(-10, 0);
	}
	public valueRange(): ValueRangeContext | undefined {
		return this.childTagged(-117, 0);
	}
	public NOT(): TerminalNode | undefined { return this.childTagged(222, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(224, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 120; }
}


export class RecordTypeContext extends ParserRuleContext {
	public RECORD(): TerminalNode { return this.requiredChild(78, 0); }
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public variable(): VariableContext[];
	public variable(i: number): VariableContext;
	public variable(i?: number): VariableContext | VariableContext[] {
		if (i === undefined) {
			return this.childrenTagged(-115);
		} else {
			return this.requiredChild(-115, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 121; }
}


export class CollectionTypeContext extends ParserRuleContext {
	public _element!: TypeNameContext;
	public _key!: TypeNameContext;
	public OF(): TerminalNode { return this.requiredChild(225, 0); }
	public TABLE(): TerminalNode | undefined { return this.childTagged(234, 0); }
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(267);
		} else {
			return this.requiredChild(267, i);
		}
	}
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public RIGHT_PAREN(): TerminalNode[];
	public RIGHT_PAREN(i: number): TerminalNode;
	public RIGHT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(268);
		} else {
			return this.requiredChild(268, i);
		}
	}
	public typeName(): TypeNameContext[];
	public typeName(i: number): TypeNameContext;
	public typeName(i?: number): TypeNameContext | TypeNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-10);
		} else {
			return this.requiredChild(-10, i);
		}
	}
	public NOT(): TerminalNode | undefined { return this.childTagged(222, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(224, 0); }
	public INDEX(): TerminalNode | undefined { return this.childTagged(210, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public VARRAY(): TerminalNode | undefined { return this.childTagged(103, 0); }
	public ARRAY(): TerminalNode | undefined { return this.childTagged(6, 0); }
	public VARYING(): TerminalNode | undefined { return this.childTagged(104, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 122; }
}


export class SubprogramContext extends ParserRuleContext {
	public dottedName(): DottedNameContext {
		return this.requiredChild(-6, 0);
	}
	public unitOptions(): UnitOptionsContext {
		return this.requiredChild(-128, 0);
	}
	public FUNCTION(): TerminalNode | undefined { return this.childTagged(133, 0); }
	public PROCEDURE(): TerminalNode | undefined { return this.childTagged(162, 0); }
	public parameters(): ParametersContext | undefined {
		return this.childTagged(-126, 0);
	}
	public RETURN(): TerminalNode | undefined { return this.childTagged(165, 0); }
	public IS(): TerminalNode | undefined { return this.childTagged(214, 0); }
	public AS(): TerminalNode[];
	public AS(i: number): TerminalNode;
	public AS(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-10, 0);
	}
	public RESULT_SELF(): TerminalNode | undefined { return this.childTagged(253, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public callSpecification(): CallSpecificationContext | undefined {
		return this.childTagged(-129, 0);
	}
	public body(): BodyContext | undefined {
		return this.childTagged(-101, 0);
	}
	public END(): TerminalNode | undefined { return this.childTagged(125, 0); }
	public DECLARE(): TerminalNode | undefined { return this.childTagged(123, 0); }
	public declaration(): DeclarationContext[];
	public declaration(i: number): DeclarationContext;
	public declaration(i?: number): DeclarationContext | DeclarationContext[] {
		if (i === undefined) {
			return this.childrenTagged(-114);
		} else {
			return this.requiredChild(-114, i);
		}
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 123; }
}


export class ParametersContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public parameter(): ParameterContext[];
	public parameter(i: number): ParameterContext;
	public parameter(i?: number): ParameterContext | ParameterContext[] {
		if (i === undefined) {
			return this.childrenTagged(-127);
		} else {
			return this.requiredChild(-127, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 124; }
}


export class ParameterContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public typeName(): TypeNameContext {
		return this.requiredChild(-10, 0);
	}
	public IN(): TerminalNode | undefined { return this.childTagged(209, 0); }
	public OUT(): TerminalNode | undefined { return this.childTagged(63, 0); }
	public NOCOPY(): TerminalNode | undefined { return this.childTagged(155, 0); }
	public initialValue(): InitialValueContext | undefined {
		return this.childTagged(-116, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 125; }
}


export class UnitOptionsContext extends ParserRuleContext {
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	public QUOTED_NAME(): TerminalNode[];
	public QUOTED_NAME(i: number): TerminalNode;
	public QUOTED_NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(262);
		} else {
			return this.requiredChild(262, i);
		}
	}
	public STRING(): TerminalNode[];
	public STRING(i: number): TerminalNode;
	public STRING(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(258);
		} else {
			return this.requiredChild(258, i);
		}
	}
	public BY(): TerminalNode[];
	public BY(i: number): TerminalNode;
	public BY(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(190);
		} else {
			return this.requiredChild(190, i);
		}
	}
	public DEFAULT(): TerminalNode[];
	public DEFAULT(i: number): TerminalNode;
	public DEFAULT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(196);
		} else {
			return this.requiredChild(196, i);
		}
	}
	public USING(): TerminalNode[];
	public USING(i: number): TerminalNode;
	public USING(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(176);
		} else {
			return this.requiredChild(176, i);
		}
	}
	public EQUAL(): TerminalNode[];
	public EQUAL(i: number): TerminalNode;
	public EQUAL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(278);
		} else {
			return this.requiredChild(278, i);
		}
	}
	public DOT(): TerminalNode[];
	public DOT(i: number): TerminalNode;
	public DOT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(275);
		} else {
			return this.requiredChild(275, i);
		}
	}
	public ORDER(): TerminalNode[];
	public ORDER(i: number): TerminalNode;
	public ORDER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(228);
		} else {
			return this.requiredChild(228, i);
		}
	}
	public TABLE(): TerminalNode[];
	public TABLE(i: number): TerminalNode;
	public TABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(234);
		} else {
			return this.requiredChild(234, i);
		}
	}
	public ROW(): TerminalNode[];
	public ROW(i: number): TerminalNode;
	public ROW(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(85);
		} else {
			return this.requiredChild(85, i);
		}
	}
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-14);
		} else {
			return this.requiredChild(-14, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 126; }
}


export class CallSpecificationContext extends ParserRuleContext {
	public LANGUAGE(): TerminalNode[];
	public LANGUAGE(i: number): TerminalNode;
	public LANGUAGE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(143);
		} else {
			return this.requiredChild(143, i);
		}
	}
	public EXTERNAL(): TerminalNode | undefined { return this.childTagged(129, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public STRING(): TerminalNode[];
	public STRING(i: number): TerminalNode;
	public STRING(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(258);
		} else {
			return this.requiredChild(258, i);
		}
	}
	public WITH(): TerminalNode[];
	public WITH(i: number): TerminalNode;
	public WITH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(246);
		} else {
			return this.requiredChild(246, i);
		}
	}
	public IN(): TerminalNode[];
	public IN(i: number): TerminalNode;
	public IN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(209);
		} else {
			return this.requiredChild(209, i);
		}
	}
	public DOT(): TerminalNode[];
	public DOT(i: number): TerminalNode;
	public DOT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(275);
		} else {
			return this.requiredChild(275, i);
		}
	}
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-14);
		} else {
			return this.requiredChild(-14, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 127; }
}


export class ModifiersContext extends ParserRuleContext {
	public OR(): TerminalNode[];
	public OR(i: number): TerminalNode;
	public OR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(227);
		} else {
			return this.requiredChild(227, i);
		}
	}
	public NO(): TerminalNode[];
	public NO(i: number): TerminalNode;
	public NO(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(56);
		} else {
			return this.requiredChild(56, i);
		}
	}
	public UNIQUE(): TerminalNode[];
	public UNIQUE(i: number): TerminalNode;
	public UNIQUE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(240);
		} else {
			return this.requiredChild(240, i);
		}
	}
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 128; }
}


export class IfExistsContext extends ParserRuleContext {
	public IF(): TerminalNode { return this.requiredChild(136, 0); }
	public EXISTS(): TerminalNode { return this.requiredChild(202, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(222, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 129; }
}


export class StoredUnitContext extends ParserRuleContext {
	public subprogram(): SubprogramContext | undefined {
		return this.childTagged(-125, 0);
	}
	public packageUnit(): PackageUnitContext | undefined {
		return this.childTagged(-133, 0);
	}
	public typeBody(): TypeBodyContext | undefined {
		return this.childTagged(-138, 0);
	}
	public typeUnit(): TypeUnitContext | undefined {
		return this.childTagged(-134, 0);
	}
	public trigger(): TriggerContext | undefined {
		return this.childTagged(-141, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 130; }
}


export class PackageUnitContext extends ParserRuleContext {
	public PACKAGE(): TerminalNode { return this.requiredChild(64, 0); }
	public dottedName(): DottedNameContext {
		return this.requiredChild(-6, 0);
	}
	public unitOptions(): UnitOptionsContext {
		return this.requiredChild(-128, 0);
	}
	public END(): TerminalNode { return this.requiredChild(125, 0); }
	public IS(): TerminalNode | undefined { return this.childTagged(214, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public BODY(): TerminalNode | undefined { return this.childTagged(8, 0); }
	public declaration(): DeclarationContext[];
	public declaration(i: number): DeclarationContext;
	public declaration(i?: number): DeclarationContext | DeclarationContext[] {
		if (i === undefined) {
			return this.childrenTagged(-114);
		} else {
			return this.requiredChild(-114, i);
		}
	}
	public body(): BodyContext | undefined {
		return this.childTagged(-101, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 131; }
}


export class TypeUnitContext extends ParserRuleContext {
	public _supertype!: DottedNameContext;
	public TYPE(): TerminalNode { return this.requiredChild(100, 0); }
	public dottedName(): DottedNameContext[];
	public dottedName(i: number): DottedNameContext;
	public dottedName(i?: number): DottedNameContext | DottedNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public unitOptions(): UnitOptionsContext {
		return this.requiredChild(-128, 0);
	}
	public typeProperties(): TypePropertiesContext {
		return this.requiredChild(-137, 0);
	}
	public collectionType(): CollectionTypeContext | undefined {
		return this.childTagged(-124, 0);
	}
	public IS(): TerminalNode | undefined { return this.childTagged(214, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public OBJECT(): TerminalNode | undefined { return this.childTagged(58, 0); }
	public UNDER(): TerminalNode | undefined { return this.childTagged(101, 0); }
	public typeElements(): TypeElementsContext | undefined {
		return this.childTagged(-135, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 132; }
}


export class TypeElementsContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public typeElement(): TypeElementContext[];
	public typeElement(i: number): TypeElementContext;
	public typeElement(i?: number): TypeElementContext | TypeElementContext[] {
		if (i === undefined) {
			return this.childrenTagged(-136);
		} else {
			return this.requiredChild(-136, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 133; }
}


export class TypeElementContext extends ParserRuleContext {
	public method(): MethodContext | undefined {
		return this.childTagged(-140, 0);
	}
	public pragma(): PragmaContext | undefined {
		return this.childTagged(-119, 0);
	}
	public variable(): VariableContext | undefined {
		return this.childTagged(-115, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 134; }
}


export class TypePropertiesContext extends ParserRuleContext {
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	public NOT(): TerminalNode[];
	public NOT(i: number): TerminalNode;
	public NOT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(222);
		} else {
			return this.requiredChild(222, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 135; }
}


export class TypeBodyContext extends ParserRuleContext {
	public TYPE(): TerminalNode { return this.requiredChild(100, 0); }
	public BODY(): TerminalNode { return this.requiredChild(8, 0); }
	public dottedName(): DottedNameContext {
		return this.requiredChild(-6, 0);
	}
	public END(): TerminalNode { return this.requiredChild(125, 0); }
	public IS(): TerminalNode | undefined { return this.childTagged(214, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public methodDefinition(): MethodDefinitionContext[];
	public methodDefinition(i: number): MethodDefinitionContext;
	public methodDefinition(i?: number): MethodDefinitionContext | MethodDefinitionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-139);
		} else {
			return this.requiredChild(-139, i);
		}
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 136; }
}


export class MethodDefinitionContext extends ParserRuleContext {
	public method(): MethodContext {
		return this.requiredChild(-140, 0);
	}
	public SEMICOLON(): TerminalNode { return this.requiredChild(270, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 137; }
}


export class MethodContext extends ParserRuleContext {
	public typeProperties(): TypePropertiesContext {
		return this.requiredChild(-137, 0);
	}
	public subprogram(): SubprogramContext {
		return this.requiredChild(-125, 0);
	}
	public MEMBER(): TerminalNode | undefined { return this.childTagged(150, 0); }
	public STATIC(): TerminalNode | undefined { return this.childTagged(170, 0); }
	public CONSTRUCTOR(): TerminalNode | undefined { return this.childTagged(118, 0); }
	public MAP(): TerminalNode | undefined { return this.childTagged(148, 0); }
	public ORDER(): TerminalNode | undefined { return this.childTagged(228, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 138; }
}


export class TriggerContext extends ParserRuleContext {
	public TRIGGER(): TerminalNode { return this.requiredChild(237, 0); }
	public dottedName(): DottedNameContext[];
	public dottedName(i: number): DottedNameContext;
	public dottedName(i?: number): DottedNameContext | DottedNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public triggerEvent(): TriggerEventContext[];
	public triggerEvent(i: number): TriggerEventContext;
	public triggerEvent(i?: number): TriggerEventContext | TriggerEventContext[] {
		if (i === undefined) {
			return this.childrenTagged(-143);
		} else {
			return this.requiredChild(-143, i);
		}
	}
	public ON(): TerminalNode { return this.requiredChild(226, 0); }
	public timing(): TimingContext | undefined {
		return this.childTagged(-142, 0);
	}
	public FOR(): TerminalNode[];
	public FOR(i: number): TerminalNode;
	public FOR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(204);
		} else {
			return this.requiredChild(204, i);
		}
	}
	public block(): BlockContext | undefined {
		return this.childTagged(-100, 0);
	}
	public compoundBody(): CompoundBodyContext | undefined {
		return this.childTagged(-146, 0);
	}
	public CALL(): TerminalNode | undefined { return this.childTagged(10, 0); }
	public reference(): ReferenceContext | undefined {
		return this.childTagged(-25, 0);
	}
	public OR(): TerminalNode[];
	public OR(i: number): TerminalNode;
	public OR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(227);
		} else {
			return this.requiredChild(227, i);
		}
	}
	public NESTED(): TerminalNode | undefined { return this.childTagged(53, 0); }
	public TABLE(): TerminalNode | undefined { return this.childTagged(234, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public REFERENCING(): TerminalNode[];
	public REFERENCING(i: number): TerminalNode;
	public REFERENCING(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(80);
		} else {
			return this.requiredChild(80, i);
		}
	}
	public correlation(): CorrelationContext[];
	public correlation(i: number): CorrelationContext;
	public correlation(i?: number): CorrelationContext | CorrelationContext[] {
		if (i === undefined) {
			return this.childrenTagged(-144);
		} else {
			return this.requiredChild(-144, i);
		}
	}
	public EACH(): TerminalNode[];
	public EACH(i: number): TerminalNode;
	public EACH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(25);
		} else {
			return this.requiredChild(25, i);
		}
	}
	public WHEN(): TerminalNode[];
	public WHEN(i: number): TerminalNode;
	public WHEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(244);
		} else {
			return this.requiredChild(244, i);
		}
	}
	public parenthesis(): ParenthesisContext[];
	public parenthesis(i: number): ParenthesisContext;
	public parenthesis(i?: number): ParenthesisContext | ParenthesisContext[] {
		if (i === undefined) {
			return this.childrenTagged(-30);
		} else {
			return this.requiredChild(-30, i);
		}
	}
	public triggerOption(): TriggerOptionContext[];
	public triggerOption(i: number): TriggerOptionContext;
	public triggerOption(i?: number): TriggerOptionContext | TriggerOptionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-145);
		} else {
			return this.requiredChild(-145, i);
		}
	}
	public ROW(): TerminalNode[];
	public ROW(i: number): TerminalNode;
	public ROW(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(85);
		} else {
			return this.requiredChild(85, i);
		}
	}
	public STATEMENT(): TerminalNode[];
	public STATEMENT(i: number): TerminalNode;
	public STATEMENT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(93);
		} else {
			return this.requiredChild(93, i);
		}
	}
	public label(): LabelContext[];
	public label(i: number): LabelContext;
	public label(i?: number): LabelContext | LabelContext[] {
		if (i === undefined) {
			return this.childrenTagged(-105);
		} else {
			return this.requiredChild(-105, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 139; }
}


export class TimingContext extends ParserRuleContext {
	public BEFORE(): TerminalNode | undefined { return this.childTagged(7, 0); }
	public AFTER(): TerminalNode | undefined { return this.childTagged(3, 0); }
	public INSTEAD(): TerminalNode | undefined { return this.childTagged(43, 0); }
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 140; }
}


export class TriggerEventContext extends ParserRuleContext {
	public INSERT(): TerminalNode | undefined { return this.childTagged(211, 0); }
	public UPDATE(): TerminalNode | undefined { return this.childTagged(241, 0); }
	public DELETE(): TerminalNode | undefined { return this.childTagged(197, 0); }
	public CREATE(): TerminalNode | undefined { return this.childTagged(195, 0); }
	public ALTER(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public DROP(): TerminalNode | undefined { return this.childTagged(200, 0); }
	public GRANT(): TerminalNode | undefined { return this.childTagged(206, 0); }
	public REVOKE(): TerminalNode | undefined { return this.childTagged(230, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 141; }
}


export class CorrelationContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public OLD(): TerminalNode | undefined { return this.childTagged(59, 0); }
	public NEW(): TerminalNode | undefined { return this.childTagged(54, 0); }
	public PARENT(): TerminalNode | undefined { return this.childTagged(65, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 142; }
}


export class TriggerOptionContext extends ParserRuleContext {
	public ENABLE(): TerminalNode | undefined { return this.childTagged(27, 0); }
	public DISABLE(): TerminalNode | undefined { return this.childTagged(24, 0); }
	public dottedName(): DottedNameContext[];
	public dottedName(i: number): DottedNameContext;
	public dottedName(i?: number): DottedNameContext | DottedNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public REVERSE(): TerminalNode | undefined { return this.childTagged(83, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 143; }
}


export class CompoundBodyContext extends ParserRuleContext {
	public COMPOUND(): TerminalNode { return this.requiredChild(18, 0); }
	public TRIGGER(): TerminalNode { return this.requiredChild(237, 0); }
	public END(): TerminalNode { return this.requiredChild(125, 0); }
	public declaration(): DeclarationContext[];
	public declaration(i: number): DeclarationContext;
	public declaration(i?: number): DeclarationContext | DeclarationContext[] {
		if (i === undefined) {
			return this.childrenTagged(-114);
		} else {
			return this.requiredChild(-114, i);
		}
	}
	public triggerSection(): TriggerSectionContext[];
	public triggerSection(i: number): TriggerSectionContext;
	public triggerSection(i?: number): TriggerSectionContext | TriggerSectionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-147);
		} else {
			return this.requiredChild(-147, i);
		}
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 144; }
}


export class TriggerSectionContext extends ParserRuleContext {
	public timingPoint(): TimingPointContext[];
	public timingPoint(i: number): TimingPointContext;
	public timingPoint(i?: number): TimingPointContext | TimingPointContext[] {
		if (i === undefined) {
			return this.childrenTagged(-148);
		} else {
			return this.requiredChild(-148, i);
		}
	}
	public IS(): TerminalNode { return this.requiredChild(214, 0); }
	public body(): BodyContext {
		return this.requiredChild(-101, 0);
	}
	public END(): TerminalNode { return this.requiredChild(125, 0); }
	public SEMICOLON(): TerminalNode { return this.requiredChild(270, 0); }
	public declaration(): DeclarationContext[];
	public declaration(i: number): DeclarationContext;
	public declaration(i?: number): DeclarationContext | DeclarationContext[] {
		if (i === undefined) {
			return this.childrenTagged(-114);
		} else {
			return this.requiredChild(-114, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 145; }
}


export class TimingPointContext extends ParserRuleContext {
	public timing(): TimingContext {
		return this.requiredChild(-142, 0);
	}
	public STATEMENT(): TerminalNode | undefined { return this.childTagged(93, 0); }
	public EACH(): TerminalNode | undefined { return this.childTagged(25, 0); }
	public ROW(): TerminalNode | undefined { return this.childTagged(85, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 146; }
}


export class DefinitionContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 147; }
	public copyFrom(ctx: DefinitionContext): void {
		super.copyFrom(ctx);
	}
}
export class CreateDefinitionContext extends DefinitionContext {
	public CREATE(): TerminalNode { return this.requiredChild(195, 0); }
	public modifiers(): ModifiersContext {
		return this.requiredChild(-130, 0);
	}
	public createTable(): CreateTableContext | undefined {
		return this.childTagged(-154, 0);
	}
	public createIndex(): CreateIndexContext | undefined {
		return this.childTagged(-168, 0);
	}
	public createView(): CreateViewContext | undefined {
		return this.childTagged(-169, 0);
	}
	public createSynonym(): CreateSynonymContext | undefined {
		return this.childTagged(-170, 0);
	}
	public sequence(): SequenceContext | undefined {
		return this.childTagged(-171, 0);
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class AlterTableContext extends DefinitionContext {
	public ALTER(): TerminalNode { return this.requiredChild(184, 0); }
	public TABLE(): TerminalNode { return this.requiredChild(234, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-7, 0);
	}
	public partitionAction(): PartitionActionContext | undefined {
		return this.childTagged(-166, 0);
	}
	public otherAction(): OtherActionContext | undefined {
		return this.childTagged(-167, 0);
	}
	public ifExists(): IfExistsContext | undefined {
		return this.childTagged(-131, 0);
	}
	public tableAction(): TableActionContext[];
	public tableAction(i: number): TableActionContext;
	public tableAction(i?: number): TableActionContext | TableActionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-162);
		} else {
			return this.requiredChild(-162, i);
		}
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class AlterSequenceContext extends DefinitionContext {
	public ALTER(): TerminalNode { return this.requiredChild(184, 0); }
	public sequence(): SequenceContext {
		return this.requiredChild(-171, 0);
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SwitchTriggerContext extends DefinitionContext {
	public ALTER(): TerminalNode { return this.requiredChild(184, 0); }
	public TRIGGER(): TerminalNode { return this.requiredChild(237, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-7, 0);
	}
	public ENABLE(): TerminalNode | undefined { return this.childTagged(27, 0); }
	public DISABLE(): TerminalNode | undefined { return this.childTagged(24, 0); }
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DropDefinitionContext extends DefinitionContext {
	public DROP(): TerminalNode { return this.requiredChild(200, 0); }
	public modifiers(): ModifiersContext {
		return this.requiredChild(-130, 0);
	}
	public droppedKind(): DroppedKindContext {
		return this.requiredChild(-150, 0);
	}
	public objectName(): ObjectNameContext {
		return this.requiredChild(-7, 0);
	}
	public ifExists(): IfExistsContext | undefined {
		return this.childTagged(-131, 0);
	}
	public trailingClauses(): TrailingClausesContext | undefined {
		return this.childTagged(-17, 0);
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TruncateTableContext extends DefinitionContext {
	public TRUNCATE(): TerminalNode { return this.requiredChild(99, 0); }
	public TABLE(): TerminalNode { return this.requiredChild(234, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-7, 0);
	}
	public trailingClauses(): TrailingClausesContext | undefined {
		return this.childTagged(-17, 0);
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class RenameObjectContext extends DefinitionContext {
	public RENAME(): TerminalNode { return this.requiredChild(82, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-7, 0);
	}
	public TO(): TerminalNode { return this.requiredChild(236, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CommentOnContext extends DefinitionContext {
	public COMMENT(): TerminalNode { return this.requiredChild(16, 0); }
	public ON(): TerminalNode { return this.requiredChild(226, 0); }
	public dottedName(): DottedNameContext {
		return this.requiredChild(-6, 0);
	}
	public IS(): TerminalNode { return this.requiredChild(214, 0); }
	public literal(): LiteralContext {
		return this.requiredChild(-23, 0);
	}
	public TABLE(): TerminalNode | undefined { return this.childTagged(234, 0); }
	public COLUMN(): TerminalNode | undefined { return this.childTagged(14, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public VIEW(): TerminalNode | undefined { return this.childTagged(243, 0); }
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class PermissionContext extends DefinitionContext {
	public privilege(): PrivilegeContext[];
	public privilege(i: number): PrivilegeContext;
	public privilege(i?: number): PrivilegeContext | PrivilegeContext[] {
		if (i === undefined) {
			return this.childrenTagged(-151);
		} else {
			return this.requiredChild(-151, i);
		}
	}
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public GRANT(): TerminalNode | undefined { return this.childTagged(206, 0); }
	public REVOKE(): TerminalNode | undefined { return this.childTagged(230, 0); }
	public TO(): TerminalNode | undefined { return this.childTagged(236, 0); }
	public FROM(): TerminalNode | undefined { return this.childTagged(205, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public ON(): TerminalNode | undefined { return this.childTagged(226, 0); }
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-7, 0);
	}
	public grantOptions(): GrantOptionsContext | undefined {
		return this.childTagged(-153, 0);
	}
	public grantedClass(): GrantedClassContext | undefined {
		return this.childTagged(-152, 0);
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class DroppedKindContext extends ParserRuleContext {
	public TABLE(): TerminalNode | undefined { return this.childTagged(234, 0); }
	public VIEW(): TerminalNode | undefined { return this.childTagged(243, 0); }
	public INDEX(): TerminalNode | undefined { return this.childTagged(210, 0); }
	public SEQUENCE(): TerminalNode | undefined { return this.childTagged(90, 0); }
	public SYNONYM(): TerminalNode | undefined { return this.childTagged(96, 0); }
	public TYPE(): TerminalNode | undefined { return this.childTagged(100, 0); }
	public PACKAGE(): TerminalNode | undefined { return this.childTagged(64, 0); }
	public BODY(): TerminalNode | undefined { return this.childTagged(8, 0); }
	public PROCEDURE(): TerminalNode | undefined { return this.childTagged(162, 0); }
	public FUNCTION(): TerminalNode | undefined { return this.childTagged(133, 0); }
	public TRIGGER(): TerminalNode | undefined { return this.childTagged(237, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 148; }
}


export class PrivilegeContext extends ParserRuleContext {
	public ON(): TerminalNode[];
	public ON(i: number): TerminalNode;
	public ON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(226);
		} else {
			return this.requiredChild(226, i);
		}
	}
	public COMMIT(): TerminalNode | undefined { return this.childTagged(17, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	public TO(): TerminalNode[];
	public TO(i: number): TerminalNode;
	public TO(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(236);
		} else {
			return this.requiredChild(236, i);
		}
	}
	public FROM(): TerminalNode[];
	public FROM(i: number): TerminalNode;
	public FROM(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(205);
		} else {
			return this.requiredChild(205, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(267);
		} else {
			return this.requiredChild(267, i);
		}
	}
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(270);
		} else {
			return this.requiredChild(270, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 149; }
}


export class GrantedClassContext extends ParserRuleContext {
	public WORD(): TerminalNode { return this.requiredChild(261, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 150; }
}


export class GrantOptionsContext extends ParserRuleContext {
	public remainder(): RemainderContext {
		return this.requiredChild(-16, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(246, 0); }
	public CASCADE(): TerminalNode | undefined { return this.childTagged(11, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 151; }
}


export class CreateTableContext extends ParserRuleContext {
	public _ofType!: ObjectNameContext;
	public TABLE(): TerminalNode { return this.requiredChild(234, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-7);
		} else {
			return this.requiredChild(-7, i);
		}
	}
	public ifExists(): IfExistsContext | undefined {
		return this.childTagged(-131, 0);
	}
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public tableElement(): TableElementContext[];
	public tableElement(i: number): TableElementContext;
	public tableElement(i?: number): TableElementContext | TableElementContext[] {
		if (i === undefined) {
			return this.childrenTagged(-156);
		} else {
			return this.requiredChild(-156, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public physicalClauses(): PhysicalClausesContext | undefined {
		return this.childTagged(-155, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public query(): QueryContext | undefined {
		return this.childTagged(-42, 0);
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 152; }
}


export class PhysicalClausesContext extends ParserRuleContext {
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public ON(): TerminalNode | undefined { return this.childTagged(226, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(246, 0); }
	public PARTITION(): TerminalNode | undefined { return this.childTagged(159, 0); }
	public USING(): TerminalNode | undefined { return this.childTagged(176, 0); }
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(196, 0); }
	public FOR(): TerminalNode | undefined { return this.childTagged(204, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(222, 0); }
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-14);
		} else {
			return this.requiredChild(-14, i);
		}
	}
	public AS(): TerminalNode[];
	public AS(i: number): TerminalNode;
	public AS(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(267);
		} else {
			return this.requiredChild(267, i);
		}
	}
	public QUERY_OPEN(): TerminalNode[];
	public QUERY_OPEN(i: number): TerminalNode;
	public QUERY_OPEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(247);
		} else {
			return this.requiredChild(247, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode[];
	public RIGHT_PAREN(i: number): TerminalNode;
	public RIGHT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(268);
		} else {
			return this.requiredChild(268, i);
		}
	}
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(270);
		} else {
			return this.requiredChild(270, i);
		}
	}
	public remainder(): RemainderContext[];
	public remainder(i: number): RemainderContext;
	public remainder(i?: number): RemainderContext | RemainderContext[] {
		if (i === undefined) {
			return this.childrenTagged(-16);
		} else {
			return this.requiredChild(-16, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 153; }
}


export class TableElementContext extends ParserRuleContext {
	public constraint(): ConstraintContext | undefined {
		return this.childTagged(-159, 0);
	}
	public property(): PropertyContext[];
	public property(i: number): PropertyContext;
	public property(i?: number): PropertyContext | PropertyContext[] {
		if (i === undefined) {
			return this.childrenTagged(-161);
		} else {
			return this.requiredChild(-161, i);
		}
	}
	public column(): ColumnContext | undefined {
		return this.childTagged(-157, 0);
	}
	public TABLE_PROPERTY(): TerminalNode | undefined { return this.childTagged(254, 0); }
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-14);
		} else {
			return this.requiredChild(-14, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(267);
		} else {
			return this.requiredChild(267, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode[];
	public RIGHT_PAREN(i: number): TerminalNode;
	public RIGHT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(268);
		} else {
			return this.requiredChild(268, i);
		}
	}
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(270);
		} else {
			return this.requiredChild(270, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 154; }
}


export class ColumnContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-10, 0);
	}
	public columnClause(): ColumnClauseContext[];
	public columnClause(i: number): ColumnClauseContext;
	public columnClause(i?: number): ColumnClauseContext | ColumnClauseContext[] {
		if (i === undefined) {
			return this.childrenTagged(-158);
		} else {
			return this.requiredChild(-158, i);
		}
	}
	public property(): PropertyContext[];
	public property(i: number): PropertyContext;
	public property(i?: number): PropertyContext | PropertyContext[] {
		if (i === undefined) {
			return this.childrenTagged(-161);
		} else {
			return this.requiredChild(-161, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 155; }
}


export class ColumnClauseContext extends ParserRuleContext {
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(196, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public ON(): TerminalNode | undefined { return this.childTagged(226, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(224, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public IDENTITY(): TerminalNode | undefined { return this.childTagged(38, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public GENERATED(): TerminalNode | undefined { return this.childTagged(134, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-14, 0);
	}
	public ALWAYS(): TerminalNode | undefined { return this.childTagged(4, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public COLLATE(): TerminalNode | undefined { return this.childTagged(116, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public constraint(): ConstraintContext | undefined {
		return this.childTagged(-159, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 156; }
}


export class ConstraintContext extends ParserRuleContext {
	public constraintRule(): ConstraintRuleContext {
		return this.requiredChild(-160, 0);
	}
	public CONSTRAINT(): TerminalNode | undefined { return this.childTagged(117, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 157; }
}


export class ConstraintRuleContext extends ParserRuleContext {
	public _columns!: NameListContext;
	public _referenced!: NameListContext;
	public NULL(): TerminalNode | undefined { return this.childTagged(224, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(222, 0); }
	public PRIMARY(): TerminalNode | undefined { return this.childTagged(161, 0); }
	public KEY(): TerminalNode | undefined { return this.childTagged(45, 0); }
	public UNIQUE(): TerminalNode | undefined { return this.childTagged(240, 0); }
	public nameList(): NameListContext[];
	public nameList(i: number): NameListContext;
	public nameList(i?: number): NameListContext | NameListContext[] {
		if (i === undefined) {
			return this.childrenTagged(-9);
		} else {
			return this.requiredChild(-9, i);
		}
	}
	public CHECK(): TerminalNode | undefined { return this.childTagged(192, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-18, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public REFERENCES(): TerminalNode | undefined { return this.childTagged(163, 0); }
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-7, 0);
	}
	public FOREIGN(): TerminalNode | undefined { return this.childTagged(131, 0); }
	public ON(): TerminalNode | undefined { return this.childTagged(226, 0); }
	public DELETE(): TerminalNode | undefined { return this.childTagged(197, 0); }
	public CASCADE(): TerminalNode | undefined { return this.childTagged(11, 0); }
	public SET(): TerminalNode | undefined { return this.childTagged(232, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 158; }
}


export class PropertyContext extends ParserRuleContext {
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public QUOTED_NAME(): TerminalNode | undefined { return this.childTagged(262, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(260, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(258, 0); }
	public SUBSTITUTION(): TerminalNode | undefined { return this.childTagged(265, 0); }
	public ENABLE(): TerminalNode | undefined { return this.childTagged(27, 0); }
	public DISABLE(): TerminalNode | undefined { return this.childTagged(24, 0); }
	public IMMEDIATE(): TerminalNode | undefined { return this.childTagged(39, 0); }
	public USING(): TerminalNode | undefined { return this.childTagged(176, 0); }
	public INDEX(): TerminalNode | undefined { return this.childTagged(210, 0); }
	public LOCAL(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public REVERSE(): TerminalNode | undefined { return this.childTagged(83, 0); }
	public START(): TerminalNode | undefined { return this.childTagged(233, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(246, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public CYCLE(): TerminalNode | undefined { return this.childTagged(21, 0); }
	public NOCYCLE(): TerminalNode | undefined { return this.childTagged(221, 0); }
	public ORDER(): TerminalNode | undefined { return this.childTagged(228, 0); }
	public NO(): TerminalNode | undefined { return this.childTagged(56, 0); }
	public INTO(): TerminalNode | undefined { return this.childTagged(213, 0); }
	public LIMIT(): TerminalNode | undefined { return this.childTagged(47, 0); }
	public VALUE(): TerminalNode | undefined { return this.childTagged(102, 0); }
	public CASCADE(): TerminalNode | undefined { return this.childTagged(11, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(222, 0); }
	public IS(): TerminalNode | undefined { return this.childTagged(214, 0); }
	public DOT(): TerminalNode | undefined { return this.childTagged(275, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(286, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-14, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 159; }
}


export class TableActionContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 160; }
	public copyFrom(ctx: TableActionContext): void {
		super.copyFrom(ctx);
	}
}
export class DefineActionContext extends TableActionContext {
	public ADD(): TerminalNode | undefined { return this.childTagged(2, 0); }
	public MODIFY(): TerminalNode | undefined { return this.childTagged(52, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(267, 0); }
	public tableElement(): TableElementContext[];
	public tableElement(i: number): TableElementContext;
	public tableElement(i?: number): TableElementContext | TableElementContext[] {
		if (i === undefined) {
			return this.childrenTagged(-156);
		} else {
			return this.requiredChild(-156, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(268, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public columnStorage(): ColumnStorageContext | undefined {
		return this.childTagged(-163, 0);
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ConstraintStateActionContext extends TableActionContext {
	public MODIFY(): TerminalNode { return this.requiredChild(52, 0); }
	public constraintKey(): ConstraintKeyContext {
		return this.requiredChild(-164, 0);
	}
	public property(): PropertyContext[];
	public property(i: number): PropertyContext;
	public property(i?: number): PropertyContext | PropertyContext[] {
		if (i === undefined) {
			return this.childrenTagged(-161);
		} else {
			return this.requiredChild(-161, i);
		}
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DropActionContext extends TableActionContext {
	public DROP(): TerminalNode { return this.requiredChild(200, 0); }
	public COLUMN(): TerminalNode | undefined { return this.childTagged(14, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	public constraintKey(): ConstraintKeyContext | undefined {
		return this.childTagged(-164, 0);
	}
	public actionOption(): ActionOptionContext[];
	public actionOption(i: number): ActionOptionContext;
	public actionOption(i?: number): ActionOptionContext | ActionOptionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-165);
		} else {
			return this.requiredChild(-165, i);
		}
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class UnusedActionContext extends TableActionContext {
	public SET(): TerminalNode { return this.requiredChild(232, 0); }
	public WORD(): TerminalNode { return this.requiredChild(261, 0); }
	public COLUMN(): TerminalNode | undefined { return this.childTagged(14, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	public actionOption(): ActionOptionContext[];
	public actionOption(i: number): ActionOptionContext;
	public actionOption(i?: number): ActionOptionContext | ActionOptionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-165);
		} else {
			return this.requiredChild(-165, i);
		}
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class RenameActionContext extends TableActionContext {
	public RENAME(): TerminalNode { return this.requiredChild(82, 0); }
	public TO(): TerminalNode { return this.requiredChild(236, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public COLUMN(): TerminalNode | undefined { return this.childTagged(14, 0); }
	public CONSTRAINT(): TerminalNode | undefined { return this.childTagged(117, 0); }
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SwitchActionContext extends TableActionContext {
	public ENABLE(): TerminalNode | undefined { return this.childTagged(27, 0); }
	public DISABLE(): TerminalNode | undefined { return this.childTagged(24, 0); }
	public constraintKey(): ConstraintKeyContext | undefined {
		return this.childTagged(-164, 0);
	}
	public ALL(): TerminalNode | undefined { return this.childTagged(183, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	public property(): PropertyContext[];
	public property(i: number): PropertyContext;
	public property(i?: number): PropertyContext | PropertyContext[] {
		if (i === undefined) {
			return this.childrenTagged(-161);
		} else {
			return this.requiredChild(-161, i);
		}
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class ColumnStorageContext extends ParserRuleContext {
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(261);
		} else {
			return this.requiredChild(261, i);
		}
	}
	public NESTED(): TerminalNode[];
	public NESTED(i: number): TerminalNode;
	public NESTED(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(53);
		} else {
			return this.requiredChild(53, i);
		}
	}
	public VARRAY(): TerminalNode[];
	public VARRAY(i: number): TerminalNode;
	public VARRAY(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(103);
		} else {
			return this.requiredChild(103, i);
		}
	}
	public TABLE(): TerminalNode[];
	public TABLE(i: number): TerminalNode;
	public TABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(234);
		} else {
			return this.requiredChild(234, i);
		}
	}
	public QUOTED_NAME(): TerminalNode[];
	public QUOTED_NAME(i: number): TerminalNode;
	public QUOTED_NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(262);
		} else {
			return this.requiredChild(262, i);
		}
	}
	public RETURN(): TerminalNode[];
	public RETURN(i: number): TerminalNode;
	public RETURN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(165);
		} else {
			return this.requiredChild(165, i);
		}
	}
	public AS(): TerminalNode[];
	public AS(i: number): TerminalNode;
	public AS(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	public VALUE(): TerminalNode[];
	public VALUE(i: number): TerminalNode;
	public VALUE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(102);
		} else {
			return this.requiredChild(102, i);
		}
	}
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-14);
		} else {
			return this.requiredChild(-14, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 161; }
}


export class ConstraintKeyContext extends ParserRuleContext {
	public CONSTRAINT(): TerminalNode | undefined { return this.childTagged(117, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public PRIMARY(): TerminalNode | undefined { return this.childTagged(161, 0); }
	public KEY(): TerminalNode | undefined { return this.childTagged(45, 0); }
	public UNIQUE(): TerminalNode | undefined { return this.childTagged(240, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-9, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 162; }
}


export class ActionOptionContext extends ParserRuleContext {
	public CASCADE(): TerminalNode | undefined { return this.childTagged(11, 0); }
	public CONSTRAINT(): TerminalNode | undefined { return this.childTagged(117, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(260, 0); }
	public INDEX(): TerminalNode | undefined { return this.childTagged(210, 0); }
	public DROP(): TerminalNode | undefined { return this.childTagged(200, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 163; }
}


export class PartitionActionContext extends ParserRuleContext {
	public remainder(): RemainderContext {
		return this.requiredChild(-16, 0);
	}
	public ADD(): TerminalNode | undefined { return this.childTagged(2, 0); }
	public partition(): PartitionContext | undefined {
		return this.childTagged(-15, 0);
	}
	public DROP(): TerminalNode | undefined { return this.childTagged(200, 0); }
	public TRUNCATE(): TerminalNode | undefined { return this.childTagged(99, 0); }
	public MODIFY(): TerminalNode | undefined { return this.childTagged(52, 0); }
	public RENAME(): TerminalNode | undefined { return this.childTagged(82, 0); }
	public PARTITION(): TerminalNode | undefined { return this.childTagged(159, 0); }
	public SUBPARTITION(): TerminalNode | undefined { return this.childTagged(172, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 164; }
}


export class OtherActionContext extends ParserRuleContext {
	public remainder(): RemainderContext {
		return this.requiredChild(-16, 0);
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(261, 0); }
	public READ(): TerminalNode | undefined { return this.childTagged(77, 0); }
	public ROW(): TerminalNode | undefined { return this.childTagged(85, 0); }
	public NO(): TerminalNode | undefined { return this.childTagged(56, 0); }
	public MERGE(): TerminalNode | undefined { return this.childTagged(51, 0); }
	public SET(): TerminalNode | undefined { return this.childTagged(232, 0); }
	public ENABLE(): TerminalNode | undefined { return this.childTagged(27, 0); }
	public DISABLE(): TerminalNode | undefined { return this.childTagged(24, 0); }
	public TABLE(): TerminalNode | undefined { return this.childTagged(234, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 165; }
}


export class CreateIndexContext extends ParserRuleContext {
	public INDEX(): TerminalNode { return this.requiredChild(210, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-7);
		} else {
			return this.requiredChild(-7, i);
		}
	}
	public ON(): TerminalNode { return this.requiredChild(226, 0); }
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(267, 0); }
	public orderItem(): OrderItemContext[];
	public orderItem(i: number): OrderItemContext;
	public orderItem(i?: number): OrderItemContext | OrderItemContext[] {
		if (i === undefined) {
			return this.childrenTagged(-41);
		} else {
			return this.requiredChild(-41, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(268, 0); }
	public ifExists(): IfExistsContext | undefined {
		return this.childTagged(-131, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(269);
		} else {
			return this.requiredChild(269, i);
		}
	}
	public trailingClauses(): TrailingClausesContext | undefined {
		return this.childTagged(-17, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 166; }
}


export class CreateViewContext extends ParserRuleContext {
	public _ofType!: ObjectNameContext;
	public VIEW(): TerminalNode { return this.requiredChild(243, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-7);
		} else {
			return this.requiredChild(-7, i);
		}
	}
	public AS(): TerminalNode { return this.requiredChild(187, 0); }
	public query(): QueryContext {
		return this.requiredChild(-42, 0);
	}
	public ifExists(): IfExistsContext | undefined {
		return this.childTagged(-131, 0);
	}
	public OF(): TerminalNode | undefined { return this.childTagged(225, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-14, 0);
	}
	public physicalClauses(): PhysicalClausesContext | undefined {
		return this.childTagged(-155, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 167; }
}


export class CreateSynonymContext extends ParserRuleContext {
	public SYNONYM(): TerminalNode { return this.requiredChild(96, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-7);
		} else {
			return this.requiredChild(-7, i);
		}
	}
	public FOR(): TerminalNode { return this.requiredChild(204, 0); }
	public ifExists(): IfExistsContext | undefined {
		return this.childTagged(-131, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 168; }
}


export class SequenceContext extends ParserRuleContext {
	public SEQUENCE(): TerminalNode { return this.requiredChild(90, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-7, 0);
	}
	public ifExists(): IfExistsContext | undefined {
		return this.childTagged(-131, 0);
	}
	public trailingClauses(): TrailingClausesContext | undefined {
		return this.childTagged(-17, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 169; }
}


