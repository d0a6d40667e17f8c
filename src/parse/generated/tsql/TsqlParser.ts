// Generated from grammars/TsqlParser.g4 by scripts/generate.js. Do not edit.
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


export class TsqlParser extends Parser {
	public static readonly APPLY = 1;
	public static readonly FOLLOWING = 2;
	public static readonly IDENTITY = 3;
	public static readonly INCLUDE = 4;
	public static readonly MATCHED = 5;
	public static readonly NEXT = 6;
	public static readonly NO = 7;
	public static readonly OFFSET = 8;
	public static readonly ONLY = 9;
	public static readonly OUT = 10;
	public static readonly OUTPUT = 11;
	public static readonly PARTITION = 12;
	public static readonly PRECEDING = 13;
	public static readonly PRECISION = 14;
	public static readonly RANGE = 15;
	public static readonly READONLY = 16;
	public static readonly RETURNS = 17;
	public static readonly ROW = 18;
	public static readonly ROWS = 19;
	public static readonly SEQUENCE = 20;
	public static readonly SYNONYM = 21;
	public static readonly TIES = 22;
	public static readonly TYPE = 23;
	public static readonly VALUE = 24;
	public static readonly VARYING = 25;
	public static readonly WORK = 26;
	public static readonly AT = 27;
	public static readonly CAST = 28;
	public static readonly CONVERT = 29;
	public static readonly DISABLE = 30;
	public static readonly ENABLE = 31;
	public static readonly GROUPING = 32;
	public static readonly LEFT = 33;
	public static readonly PARSE = 34;
	public static readonly PERIOD = 35;
	public static readonly RIGHT = 36;
	public static readonly THROW = 37;
	public static readonly TRY_CAST = 38;
	public static readonly TRY_CONVERT = 39;
	public static readonly TRY_PARSE = 40;
	public static readonly USING = 41;
	public static readonly WITHIN = 42;
	public static readonly ADD = 43;
	public static readonly ALL = 44;
	public static readonly ALTER = 45;
	public static readonly AND = 46;
	public static readonly ANY = 47;
	public static readonly AS = 48;
	public static readonly ASC = 49;
	public static readonly AUTHORIZATION = 50;
	public static readonly BEGIN = 51;
	public static readonly BETWEEN = 52;
	public static readonly BREAK = 53;
	public static readonly BY = 54;
	public static readonly CASCADE = 55;
	public static readonly CASE = 56;
	public static readonly CHECK = 57;
	public static readonly CLOSE = 58;
	public static readonly CLUSTERED = 59;
	public static readonly COLLATE = 60;
	public static readonly COLUMN = 61;
	public static readonly COMMIT = 62;
	public static readonly CONSTRAINT = 63;
	public static readonly CONTINUE = 64;
	public static readonly CREATE = 65;
	public static readonly CROSS = 66;
	public static readonly CURRENT = 67;
	public static readonly CURSOR = 68;
	public static readonly DEALLOCATE = 69;
	public static readonly DECLARE = 70;
	public static readonly DEFAULT = 71;
	public static readonly DELETE = 72;
	public static readonly DENY = 73;
	public static readonly DESC = 74;
	public static readonly DISTINCT = 75;
	public static readonly DISTRIBUTED = 76;
	public static readonly DROP = 77;
	public static readonly ELSE = 78;
	public static readonly END = 79;
	public static readonly ESCAPE = 80;
	public static readonly EXCEPT = 81;
	public static readonly EXEC = 82;
	public static readonly EXECUTE = 83;
	public static readonly EXISTS = 84;
	public static readonly EXTERNAL = 85;
	public static readonly FETCH = 86;
	public static readonly FOR = 87;
	public static readonly FOREIGN = 88;
	public static readonly FROM = 89;
	public static readonly FULL = 90;
	public static readonly FUNCTION = 91;
	public static readonly GOTO = 92;
	public static readonly GRANT = 93;
	public static readonly GROUP = 94;
	public static readonly HAVING = 95;
	public static readonly IF = 96;
	public static readonly IN = 97;
	public static readonly INDEX = 98;
	public static readonly INNER = 99;
	public static readonly INSERT = 100;
	public static readonly INTERSECT = 101;
	public static readonly INTO = 102;
	public static readonly IS = 103;
	public static readonly JOIN = 104;
	public static readonly KEY = 105;
	public static readonly LIKE = 106;
	public static readonly MERGE = 107;
	public static readonly NATIONAL = 108;
	public static readonly NOCHECK = 109;
	public static readonly NONCLUSTERED = 110;
	public static readonly NOT = 111;
	public static readonly NULL = 112;
	public static readonly OF = 113;
	public static readonly ON = 114;
	public static readonly OPEN = 115;
	public static readonly OPTION = 116;
	public static readonly OR = 117;
	public static readonly ORDER = 118;
	public static readonly OUTER = 119;
	public static readonly OVER = 120;
	public static readonly PERCENT = 121;
	public static readonly PIVOT = 122;
	public static readonly PRIMARY = 123;
	public static readonly PRINT = 124;
	public static readonly PROC = 125;
	public static readonly PROCEDURE = 126;
	public static readonly RAISERROR = 127;
	public static readonly REFERENCES = 128;
	public static readonly RETURN = 129;
	public static readonly REVOKE = 130;
	public static readonly ROLLBACK = 131;
	public static readonly SAVE = 132;
	public static readonly SCHEMA = 133;
	public static readonly SELECT = 134;
	public static readonly SET = 135;
	public static readonly SOME = 136;
	public static readonly TABLE = 137;
	public static readonly TABLESAMPLE = 138;
	public static readonly THEN = 139;
	public static readonly TO = 140;
	public static readonly TOP = 141;
	public static readonly TRAN = 142;
	public static readonly TRANSACTION = 143;
	public static readonly TRIGGER = 144;
	public static readonly TRUNCATE = 145;
	public static readonly UNION = 146;
	public static readonly UNIQUE = 147;
	public static readonly UNPIVOT = 148;
	public static readonly UPDATE = 149;
	public static readonly USE = 150;
	public static readonly VALUES = 151;
	public static readonly VIEW = 152;
	public static readonly WAITFOR = 153;
	public static readonly WHEN = 154;
	public static readonly WHERE = 155;
	public static readonly WHILE = 156;
	public static readonly WITH = 157;
	public static readonly READTEXT = 158;
	public static readonly UPDATETEXT = 159;
	public static readonly WRITETEXT = 160;
	public static readonly QUERY_OPEN = 161;
	public static readonly STATEMENT_OPEN = 162;
	public static readonly CTE_WITH = 163;
	public static readonly FETCH_ROWS = 164;
	public static readonly NEXT_VALUE_FOR = 165;
	public static readonly NOT_FOR_REPLICATION = 166;
	public static readonly NOT_ENFORCED = 167;
	public static readonly FOR_SYSTEM_TIME = 168;
	public static readonly BEGIN_TRY = 169;
	public static readonly END_TRY = 170;
	public static readonly BEGIN_CATCH = 171;
	public static readonly END_CATCH = 172;
	public static readonly JOIN_HINT = 173;
	public static readonly LABEL_NAME = 174;
	public static readonly NULL_TREATMENT = 175;
	public static readonly TRIM_SIDE = 176;
	public static readonly WINDOW = 177;
	public static readonly OTHER_STATEMENT = 178;
	public static readonly SPACE = 179;
	public static readonly LINE_COMMENT = 180;
	public static readonly BLOCK_COMMENT = 181;
	public static readonly STRING = 182;
	public static readonly BINARY = 183;
	public static readonly NUMBER = 184;
	public static readonly MONEY = 185;
	public static readonly VARIABLE = 186;
	public static readonly WORD = 187;
	public static readonly QUOTED_NAME = 188;
	public static readonly LEFT_PAREN = 189;
	public static readonly RIGHT_PAREN = 190;
	public static readonly LEFT_BRACE = 191;
	public static readonly RIGHT_BRACE = 192;
	public static readonly COMMA = 193;
	public static readonly SEMICOLON = 194;
	public static readonly SCOPE = 195;
	public static readonly COLON = 196;
	public static readonly DOT = 197;
	public static readonly COMPOUND = 198;
	public static readonly EQUAL = 199;
	public static readonly COMPARISON = 200;
	public static readonly PLUS = 201;
	public static readonly DASH = 202;
	public static readonly STAR = 203;
	public static readonly TILDE = 204;
	public static readonly OPERATOR = 205;
	public static readonly OPEN_STRING = 206;
	public static readonly OPEN_COMMENT = 207;
	public static readonly STRAY = 208;
	public static readonly RULE_batch = 0;
	public static readonly RULE_statements = 1;
	public static readonly RULE_statement = 2;
	public static readonly RULE_name = 3;
	public static readonly RULE_objectName = 4;
	public static readonly RULE_nameList = 5;
	public static readonly RULE_typeName = 6;
	public static readonly RULE_typeArgument = 7;
	public static readonly RULE_group = 8;
	public static readonly RULE_expression = 9;
	public static readonly RULE_expressions = 10;
	public static readonly RULE_operator = 11;
	public static readonly RULE_test = 12;
	public static readonly RULE_term = 13;
	public static readonly RULE_atom = 14;
	public static readonly RULE_primary = 15;
	public static readonly RULE_suffix = 16;
	public static readonly RULE_argumentList = 17;
	public static readonly RULE_window = 18;
	public static readonly RULE_subquery = 19;
	public static readonly RULE_frame = 20;
	public static readonly RULE_frameBound = 21;
	public static readonly RULE_orderBy = 22;
	public static readonly RULE_orderItem = 23;
	public static readonly RULE_query = 24;
	public static readonly RULE_commonTables = 25;
	public static readonly RULE_commonTable = 26;
	public static readonly RULE_xmlNamespace = 27;
	public static readonly RULE_queryExpression = 28;
	public static readonly RULE_queryTail = 29;
	public static readonly RULE_fetchRows = 30;
	public static readonly RULE_forClause = 31;
	public static readonly RULE_forOption = 32;
	public static readonly RULE_queryOptions = 33;
	public static readonly RULE_queryTerm = 34;
	public static readonly RULE_setOperator = 35;
	public static readonly RULE_select = 36;
	public static readonly RULE_top = 37;
	public static readonly RULE_selectItems = 38;
	public static readonly RULE_selectItem = 39;
	public static readonly RULE_valuesList = 40;
	public static readonly RULE_valuesRow = 41;
	public static readonly RULE_from = 42;
	public static readonly RULE_tableSource = 43;
	public static readonly RULE_join = 44;
	public static readonly RULE_table = 45;
	public static readonly RULE_systemTime = 46;
	public static readonly RULE_tablePrimary = 47;
	public static readonly RULE_tableAlias = 48;
	public static readonly RULE_reshaping = 49;
	public static readonly RULE_pathColumns = 50;
	public static readonly RULE_pathColumn = 51;
	public static readonly RULE_write = 52;
	public static readonly RULE_writeTarget = 53;
	public static readonly RULE_setClauses = 54;
	public static readonly RULE_setClause = 55;
	public static readonly RULE_writeFilter = 56;
	public static readonly RULE_output = 57;
	public static readonly RULE_mergeClause = 58;
	public static readonly RULE_declaration = 59;
	public static readonly RULE_cursorDefinition = 60;
	public static readonly RULE_cursorName = 61;
	public static readonly RULE_setting = 62;
	public static readonly RULE_settingValue = 63;
	public static readonly RULE_execute = 64;
	public static readonly RULE_executeArgument = 65;
	public static readonly RULE_executeOption = 66;
	public static readonly RULE_procedure = 67;
	public static readonly RULE_functionHead = 68;
	public static readonly RULE_parameters = 69;
	public static readonly RULE_parameter = 70;
	public static readonly RULE_moduleOptions = 71;
	public static readonly RULE_moduleOption = 72;
	public static readonly RULE_external = 73;
	public static readonly RULE_trigger = 74;
	public static readonly RULE_triggerEvent = 75;
	public static readonly RULE_view = 76;
	public static readonly RULE_definition = 77;
	public static readonly RULE_droppedKind = 78;
	public static readonly RULE_dropTarget = 79;
	public static readonly RULE_privilege = 80;
	public static readonly RULE_sequenceWord = 81;
	public static readonly RULE_storage = 82;
	public static readonly RULE_tableElements = 83;
	public static readonly RULE_tableElement = 84;
	public static readonly RULE_column = 85;
	public static readonly RULE_columnClause = 86;
	public static readonly RULE_constraint = 87;
	public static readonly RULE_constraintRule = 88;
	public static readonly RULE_defaultValue = 89;
	public static readonly RULE_constraintStorage = 90;
	public static readonly RULE_referentialAction = 91;
	public static readonly RULE_inlineIndex = 92;
	public static readonly RULE_indexKind = 93;
	public static readonly RULE_indexKeys = 94;
	public static readonly RULE_indexBody = 95;
	public static readonly RULE_tableAction = 96;
	public static readonly RULE_droppedElement = 97;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"batch", "statements", "statement", "name", "objectName", "nameList", 
		"typeName", "typeArgument", "group", "expression", "expressions", "operator", 
		"test", "term", "atom", "primary", "suffix", "argumentList", "window", 
		"subquery", "frame", "frameBound", "orderBy", "orderItem", "query", "commonTables", 
		"commonTable", "xmlNamespace", "queryExpression", "queryTail", "fetchRows", 
		"forClause", "forOption", "queryOptions", "queryTerm", "setOperator", 
		"select", "top", "selectItems", "selectItem", "valuesList", "valuesRow", 
		"from", "tableSource", "join", "table", "systemTime", "tablePrimary", 
		"tableAlias", "reshaping", "pathColumns", "pathColumn", "write", "writeTarget", 
		"setClauses", "setClause", "writeFilter", "output", "mergeClause", "declaration", 
		"cursorDefinition", "cursorName", "setting", "settingValue", "execute", 
		"executeArgument", "executeOption", "procedure", "functionHead", "parameters", 
		"parameter", "moduleOptions", "moduleOption", "external", "trigger", "triggerEvent", 
		"view", "definition", "droppedKind", "dropTarget", "privilege", "sequenceWord", 
		"storage", "tableElements", "tableElement", "column", "columnClause", 
		"constraint", "constraintRule", "defaultValue", "constraintStorage", "referentialAction", 
		"inlineIndex", "indexKind", "indexKeys", "indexBody", "tableAction", "droppedElement",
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
		undefined, undefined, undefined, undefined, undefined, undefined, "'/*'", 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		"'('", "')'", "'{'", "'}'", "','", "';'", "'::'", "':'", "'.'", undefined, 
		"'='", undefined, "'+'", "'-'", "'*'", "'~'", undefined, undefined, "'\u0000*'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, "APPLY", "FOLLOWING", "IDENTITY", "INCLUDE", "MATCHED", "NEXT", 
		"NO", "OFFSET", "ONLY", "OUT", "OUTPUT", "PARTITION", "PRECEDING", "PRECISION", 
		"RANGE", "READONLY", "RETURNS", "ROW", "ROWS", "SEQUENCE", "SYNONYM", 
		"TIES", "TYPE", "VALUE", "VARYING", "WORK", "AT", "CAST", "CONVERT", "DISABLE", 
		"ENABLE", "GROUPING", "LEFT", "PARSE", "PERIOD", "RIGHT", "THROW", "TRY_CAST", 
		"TRY_CONVERT", "TRY_PARSE", "USING", "WITHIN", "ADD", "ALL", "ALTER", 
		"AND", "ANY", "AS", "ASC", "AUTHORIZATION", "BEGIN", "BETWEEN", "BREAK", 
		"BY", "CASCADE", "CASE", "CHECK", "CLOSE", "CLUSTERED", "COLLATE", "COLUMN", 
		"COMMIT", "CONSTRAINT", "CONTINUE", "CREATE", "CROSS", "CURRENT", "CURSOR", 
		"DEALLOCATE", "DECLARE", "DEFAULT", "DELETE", "DENY", "DESC", "DISTINCT", 
		"DISTRIBUTED", "DROP", "ELSE", "END", "ESCAPE", "EXCEPT", "EXEC", "EXECUTE", 
		"EXISTS", "EXTERNAL", "FETCH", "FOR", "FOREIGN", "FROM", "FULL", "FUNCTION", 
		"GOTO", "GRANT", "GROUP", "HAVING", "IF", "IN", "INDEX", "INNER", "INSERT", 
		"INTERSECT", "INTO", "IS", "JOIN", "KEY", "LIKE", "MERGE", "NATIONAL", 
		"NOCHECK", "NONCLUSTERED", "NOT", "NULL", "OF", "ON", "OPEN", "OPTION", 
		"OR", "ORDER", "OUTER", "OVER", "PERCENT", "PIVOT", "PRIMARY", "PRINT", 
		"PROC", "PROCEDURE", "RAISERROR", "REFERENCES", "RETURN", "REVOKE", "ROLLBACK", 
		"SAVE", "SCHEMA", "SELECT", "SET", "SOME", "TABLE", "TABLESAMPLE", "THEN", 
		"TO", "TOP", "TRAN", "TRANSACTION", "TRIGGER", "TRUNCATE", "UNION", "UNIQUE", 
		"UNPIVOT", "UPDATE", "USE", "VALUES", "VIEW", "WAITFOR", "WHEN", "WHERE", 
		"WHILE", "WITH", "READTEXT", "UPDATETEXT", "WRITETEXT", "QUERY_OPEN", 
		"STATEMENT_OPEN", "CTE_WITH", "FETCH_ROWS", "NEXT_VALUE_FOR", "NOT_FOR_REPLICATION", 
		"NOT_ENFORCED", "FOR_SYSTEM_TIME", "BEGIN_TRY", "END_TRY", "BEGIN_CATCH", 
		"END_CATCH", "JOIN_HINT", "LABEL_NAME", "NULL_TREATMENT", "TRIM_SIDE", 
		"WINDOW", "OTHER_STATEMENT", "SPACE", "LINE_COMMENT", "BLOCK_COMMENT", 
		"STRING", "BINARY", "NUMBER", "MONEY", "VARIABLE", "WORD", "QUOTED_NAME", 
		"LEFT_PAREN", "RIGHT_PAREN", "LEFT_BRACE", "RIGHT_BRACE", "COMMA", "SEMICOLON", 
		"SCOPE", "COLON", "DOT", "COMPOUND", "EQUAL", "COMPARISON", "PLUS", "DASH", 
		"STAR", "TILDE", "OPERATOR", "OPEN_STRING", "OPEN_COMMENT", "STRAY",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(TsqlParser._LITERAL_NAMES, TsqlParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return TsqlParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "TsqlParser.g4"; }

	// @Override
	public get ruleNames(): string[] { return TsqlParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return TsqlParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		this._interp = new ParserATNSimulator(TsqlParser._ATN, this);
	}
	// @RuleVersion(0)
	public batch(): BatchContext {
		let _localctx: BatchContext = new BatchContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, 0);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 196;
			this.statements();
			this.state = 197;
			this.match(TsqlParser.EOF);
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
		this.enterRule(_localctx, 2, 1);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 203;
			_la = this._input.LA(1);
			while (_la === 30 || _la === 31 || ((((_la - 37)) & ~0x1F) === 0 && ((1 << (_la - 37)) & ((1 << (37 - 37)) | (1 << (45 - 37)) | (1 << (51 - 37)) | (1 << (53 - 37)) | (1 << (58 - 37)) | (1 << (62 - 37)) | (1 << (64 - 37)) | (1 << (65 - 37)))) !== 0) || ((((_la - 69)) & ~0x1F) === 0 && ((1 << (_la - 69)) & ((1 << (69 - 69)) | (1 << (70 - 69)) | (1 << (72 - 69)) | (1 << (73 - 69)) | (1 << (77 - 69)) | (1 << (78 - 69)) | (1 << (82 - 69)) | (1 << (83 - 69)) | (1 << (86 - 69)) | (1 << (92 - 69)) | (1 << (93 - 69)) | (1 << (96 - 69)) | (1 << (100 - 69)))) !== 0) || ((((_la - 107)) & ~0x1F) === 0 && ((1 << (_la - 107)) & ((1 << (107 - 107)) | (1 << (115 - 107)) | (1 << (124 - 107)) | (1 << (127 - 107)) | (1 << (129 - 107)) | (1 << (130 - 107)) | (1 << (131 - 107)) | (1 << (132 - 107)) | (1 << (134 - 107)) | (1 << (135 - 107)))) !== 0) || ((((_la - 145)) & ~0x1F) === 0 && ((1 << (_la - 145)) & ((1 << (145 - 145)) | (1 << (149 - 145)) | (1 << (150 - 145)) | (1 << (153 - 145)) | (1 << (156 - 145)) | (1 << (158 - 145)) | (1 << (159 - 145)) | (1 << (160 - 145)) | (1 << (162 - 145)) | (1 << (163 - 145)) | (1 << (169 - 145)) | (1 << (174 - 145)))) !== 0) || _la === 178 || _la === 194) {
				{
				this.state = 201;
				switch (this._input.LA(1)) {
				case 30:
				case 31:
				case 37:
				case 45:
				case 51:
				case 53:
				case 58:
				case 62:
				case 64:
				case 65:
				case 69:
				case 70:
				case 72:
				case 73:
				case 77:
				case 78:
				case 82:
				case 83:
				case 86:
				case 92:
				case 93:
				case 96:
				case 100:
				case 107:
				case 115:
				case 124:
				case 127:
				case 129:
				case 130:
				case 131:
				case 132:
				case 134:
				case 135:
				case 145:
				case 149:
				case 150:
				case 153:
				case 156:
				case 158:
				case 159:
				case 160:
				case 162:
				case 163:
				case 169:
				case 174:
				case 178:
					{
					this.state = 199;
					this.statement();
					}
					break;
				case 194:
					{
					this.state = 200;
					this.match(194);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 205;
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
	public statement(): StatementContext {
		let _localctx: StatementContext = new StatementContext(this._ctx, this.state);
		this.enterRule(_localctx, 4, 2);
		let _la: number;
		try {
			let _alt: number;
			this.state = 432;
			switch ( this.interpreter.adaptivePredict(this._input, 38, this._ctx) ) {
			case 1:
				_localctx = new BlockStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 206;
				this.match(51);
				this.state = 207;
				this.statements();
				this.state = 208;
				this.match(79);
				}
				break;

			case 2:
				_localctx = new TryStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 210;
				this.match(169);
				this.state = 211;
				this.statements();
				this.state = 212;
				this.match(170);
				this.state = 216;
				_la = this._input.LA(1);
				while (_la === 194) {
					{
					{
					this.state = 213;
					this.match(194);
					}
					}
					this.state = 218;
					_la = this._input.LA(1);
				}
				this.state = 219;
				this.match(171);
				this.state = 220;
				this.statements();
				this.state = 221;
				this.match(172);
				}
				break;

			case 3:
				_localctx = new ConditionHeadContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 223;
				_la = this._input.LA(1);
				if (!(_la === 96 || _la === 156)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 224;
				this.expression();
				}
				break;

			case 4:
				_localctx = new ElseHeadContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 225;
				this.match(78);
				}
				break;

			case 5:
				_localctx = new DataStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 227;
				_la = this._input.LA(1);
				if (_la === 163) {
					{
					this.state = 226;
					this.commonTables();
					}
				}

				this.state = 241;
				switch (this._input.LA(1)) {
				case 134:
					{
					this.state = 229;
					this.select();
					this.state = 235;
					_la = this._input.LA(1);
					while (_la === 81 || _la === 101 || _la === 146) {
						{
						{
						this.state = 230;
						this.setOperator();
						this.state = 231;
						this.queryTerm();
						}
						}
						this.state = 237;
						_la = this._input.LA(1);
					}
					this.state = 238;
					this.queryTail();
					}
					break;
				case 72:
				case 100:
				case 107:
				case 149:
					{
					this.state = 240;
					this.write();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 6:
				_localctx = new EnclosedQueryContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 243;
				this.match(162);
				this.state = 244;
				this.query();
				this.state = 245;
				this.match(190);
				this.state = 251;
				_la = this._input.LA(1);
				while (_la === 81 || _la === 101 || _la === 146) {
					{
					{
					this.state = 246;
					this.setOperator();
					this.state = 247;
					this.queryTerm();
					}
					}
					this.state = 253;
					_la = this._input.LA(1);
				}
				this.state = 254;
				this.queryTail();
				}
				break;

			case 7:
				_localctx = new DeclareStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 256;
				this.match(70);
				this.state = 274;
				switch (this._input.LA(1)) {
				case 186:
					{
					this.state = 257;
					this.declaration();
					this.state = 262;
					_la = this._input.LA(1);
					while (_la === 193) {
						{
						{
						this.state = 258;
						this.match(193);
						this.state = 259;
						this.declaration();
						}
						}
						this.state = 264;
						_la = this._input.LA(1);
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
				case 187:
				case 188:
					{
					this.state = 265;
					this.name();
					this.state = 269;
					_la = this._input.LA(1);
					while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 187 || _la === 188) {
						{
						{
						this.state = 266;
						this.name();
						}
						}
						this.state = 271;
						_la = this._input.LA(1);
					}
					this.state = 272;
					this.cursorDefinition();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 8:
				_localctx = new SetVariableContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 276;
				this.match(135);
				this.state = 277;
				this.match(186);
				this.state = 288;
				switch (this._input.LA(1)) {
				case 198:
				case 199:
					{
					this.state = 278;
					_la = this._input.LA(1);
					if (!(_la === 198 || _la === 199)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 281;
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
					case 28:
					case 29:
					case 32:
					case 34:
					case 38:
					case 39:
					case 40:
					case 56:
					case 71:
					case 84:
					case 111:
					case 112:
					case 161:
					case 165:
					case 182:
					case 183:
					case 184:
					case 185:
					case 186:
					case 187:
					case 188:
					case 189:
					case 191:
					case 201:
					case 202:
					case 203:
					case 204:
						{
						this.state = 279;
						this.expression();
						}
						break;
					case 68:
						{
						this.state = 280;
						this.cursorDefinition();
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
					break;
				case 42:
				case 120:
				case 175:
				case 189:
				case 195:
				case 197:
					{
					this.state = 284;
					_la = this._input.LA(1);
					do {
						{
						{
						this.state = 283;
						this.suffix();
						}
						}
						this.state = 286;
						_la = this._input.LA(1);
					} while (_la === 42 || _la === 120 || ((((_la - 175)) & ~0x1F) === 0 && ((1 << (_la - 175)) & ((1 << (175 - 175)) | (1 << (189 - 175)) | (1 << (195 - 175)) | (1 << (197 - 175)))) !== 0));
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 9:
				_localctx = new SetOptionContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 290;
				this.match(135);
				this.state = 291;
				this.setting();
				this.state = 296;
				_alt = this.interpreter.adaptivePredict(this._input, 13, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 292;
						this.match(193);
						this.state = 293;
						this.setting();
						}
						}
					}
					this.state = 298;
					_alt = this.interpreter.adaptivePredict(this._input, 13, this._ctx);
				}
				this.state = 302;
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 114 || ((((_la - 182)) & ~0x1F) === 0 && ((1 << (_la - 182)) & ((1 << (182 - 182)) | (1 << (183 - 182)) | (1 << (184 - 182)) | (1 << (186 - 182)) | (1 << (187 - 182)) | (1 << (188 - 182)) | (1 << (193 - 182)) | (1 << (197 - 182)) | (1 << (202 - 182)))) !== 0)) {
					{
					{
					this.state = 299;
					this.settingValue();
					}
					}
					this.state = 304;
					_la = this._input.LA(1);
				}
				}
				break;

			case 10:
				_localctx = new ExecuteStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 305;
				this.execute();
				}
				break;

			case 11:
				_localctx = new JumpStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 310;
				switch (this._input.LA(1)) {
				case 53:
					{
					this.state = 306;
					this.match(53);
					}
					break;
				case 64:
					{
					this.state = 307;
					this.match(64);
					}
					break;
				case 92:
					{
					this.state = 308;
					this.match(92);
					this.state = 309;
					this.name();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 12:
				_localctx = new LabelStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 12);
				{
				this.state = 312;
				this.match(174);
				}
				break;

			case 13:
				_localctx = new ReturnStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 13);
				{
				this.state = 313;
				this.match(129);
				this.state = 315;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 28) | (1 << 29))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (34 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (56 - 32)))) !== 0) || _la === 71 || _la === 84 || _la === 111 || _la === 112 || ((((_la - 161)) & ~0x1F) === 0 && ((1 << (_la - 161)) & ((1 << (161 - 161)) | (1 << (165 - 161)) | (1 << (182 - 161)) | (1 << (183 - 161)) | (1 << (184 - 161)) | (1 << (185 - 161)) | (1 << (186 - 161)) | (1 << (187 - 161)) | (1 << (188 - 161)) | (1 << (189 - 161)) | (1 << (191 - 161)))) !== 0) || ((((_la - 201)) & ~0x1F) === 0 && ((1 << (_la - 201)) & ((1 << (201 - 201)) | (1 << (202 - 201)) | (1 << (203 - 201)) | (1 << (204 - 201)))) !== 0)) {
					{
					this.state = 314;
					this.expression();
					}
				}

				}
				break;

			case 14:
				_localctx = new PrintStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 14);
				{
				this.state = 317;
				this.match(124);
				this.state = 318;
				this.expression();
				}
				break;

			case 15:
				_localctx = new ThrowStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 15);
				{
				this.state = 319;
				this.match(37);
				this.state = 321;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 28) | (1 << 29))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (34 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (56 - 32)))) !== 0) || _la === 71 || _la === 84 || _la === 111 || _la === 112 || ((((_la - 161)) & ~0x1F) === 0 && ((1 << (_la - 161)) & ((1 << (161 - 161)) | (1 << (165 - 161)) | (1 << (182 - 161)) | (1 << (183 - 161)) | (1 << (184 - 161)) | (1 << (185 - 161)) | (1 << (186 - 161)) | (1 << (187 - 161)) | (1 << (188 - 161)) | (1 << (189 - 161)) | (1 << (191 - 161)))) !== 0) || ((((_la - 201)) & ~0x1F) === 0 && ((1 << (_la - 201)) & ((1 << (201 - 201)) | (1 << (202 - 201)) | (1 << (203 - 201)) | (1 << (204 - 201)))) !== 0)) {
					{
					this.state = 320;
					this.expressions();
					}
				}

				}
				break;

			case 16:
				_localctx = new RaiseStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 16);
				{
				this.state = 323;
				this.match(127);
				this.state = 341;
				switch (this._input.LA(1)) {
				case 189:
					{
					this.state = 324;
					this.match(189);
					this.state = 325;
					this.expressions();
					this.state = 326;
					this.match(190);
					this.state = 336;
					_la = this._input.LA(1);
					if (_la === 157) {
						{
						this.state = 327;
						this.match(157);
						this.state = 328;
						this.name();
						this.state = 333;
						_la = this._input.LA(1);
						while (_la === 193) {
							{
							{
							this.state = 329;
							this.match(193);
							this.state = 330;
							this.name();
							}
							}
							this.state = 335;
							_la = this._input.LA(1);
						}
						}
					}

					}
					break;
				case 71:
				case 112:
				case 182:
				case 183:
				case 184:
				case 185:
				case 203:
					{
					this.state = 338;
					this.atom();
					this.state = 339;
					this.expression();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 17:
				_localctx = new BeginTransactionContext(_localctx);
				this.enterOuterAlt(_localctx, 17);
				{
				this.state = 348;
				switch (this._input.LA(1)) {
				case 51:
					{
					this.state = 343;
					this.match(51);
					this.state = 345;
					_la = this._input.LA(1);
					if (_la === 76) {
						{
						this.state = 344;
						this.match(76);
						}
					}

					}
					break;
				case 132:
					{
					this.state = 347;
					this.match(132);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 350;
				_la = this._input.LA(1);
				if (!(_la === 142 || _la === 143)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 353;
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
				case 187:
				case 188:
					{
					this.state = 351;
					this.name();
					}
					break;
				case 186:
					{
					this.state = 352;
					this.match(186);
					}
					break;
				case TsqlParser.EOF:
				case 30:
				case 31:
				case 37:
				case 45:
				case 51:
				case 53:
				case 58:
				case 62:
				case 64:
				case 65:
				case 69:
				case 70:
				case 72:
				case 73:
				case 77:
				case 78:
				case 79:
				case 82:
				case 83:
				case 86:
				case 92:
				case 93:
				case 96:
				case 100:
				case 107:
				case 115:
				case 124:
				case 127:
				case 129:
				case 130:
				case 131:
				case 132:
				case 134:
				case 135:
				case 145:
				case 149:
				case 150:
				case 153:
				case 156:
				case 157:
				case 158:
				case 159:
				case 160:
				case 162:
				case 163:
				case 169:
				case 170:
				case 172:
				case 174:
				case 178:
				case 194:
					break;
				default:
					break;
				}
				this.state = 360;
				_la = this._input.LA(1);
				if (_la === 157) {
					{
					this.state = 355;
					this.match(157);
					this.state = 356;
					this.match(187);
					this.state = 358;
					_la = this._input.LA(1);
					if (_la === 182) {
						{
						this.state = 357;
						this.match(182);
						}
					}

					}
				}

				}
				break;

			case 18:
				_localctx = new EndTransactionContext(_localctx);
				this.enterOuterAlt(_localctx, 18);
				{
				this.state = 362;
				_la = this._input.LA(1);
				if (!(_la === 62 || _la === 131)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 369;
				switch (this._input.LA(1)) {
				case 26:
					{
					this.state = 363;
					this.match(26);
					}
					break;
				case 142:
				case 143:
					{
					this.state = 364;
					_la = this._input.LA(1);
					if (!(_la === 142 || _la === 143)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 367;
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
					case 187:
					case 188:
						{
						this.state = 365;
						this.name();
						}
						break;
					case 186:
						{
						this.state = 366;
						this.match(186);
						}
						break;
					case TsqlParser.EOF:
					case 30:
					case 31:
					case 37:
					case 45:
					case 51:
					case 53:
					case 58:
					case 62:
					case 64:
					case 65:
					case 69:
					case 70:
					case 72:
					case 73:
					case 77:
					case 78:
					case 79:
					case 82:
					case 83:
					case 86:
					case 92:
					case 93:
					case 96:
					case 100:
					case 107:
					case 115:
					case 124:
					case 127:
					case 129:
					case 130:
					case 131:
					case 132:
					case 134:
					case 135:
					case 145:
					case 149:
					case 150:
					case 153:
					case 156:
					case 157:
					case 158:
					case 159:
					case 160:
					case 162:
					case 163:
					case 169:
					case 170:
					case 172:
					case 174:
					case 178:
					case 194:
						break;
					default:
						break;
					}
					}
					break;
				case TsqlParser.EOF:
				case 30:
				case 31:
				case 37:
				case 45:
				case 51:
				case 53:
				case 58:
				case 62:
				case 64:
				case 65:
				case 69:
				case 70:
				case 72:
				case 73:
				case 77:
				case 78:
				case 79:
				case 82:
				case 83:
				case 86:
				case 92:
				case 93:
				case 96:
				case 100:
				case 107:
				case 115:
				case 124:
				case 127:
				case 129:
				case 130:
				case 131:
				case 132:
				case 134:
				case 135:
				case 145:
				case 149:
				case 150:
				case 153:
				case 156:
				case 157:
				case 158:
				case 159:
				case 160:
				case 162:
				case 163:
				case 169:
				case 170:
				case 172:
				case 174:
				case 178:
				case 194:
					break;
				default:
					break;
				}
				this.state = 373;
				_la = this._input.LA(1);
				if (_la === 157) {
					{
					this.state = 371;
					this.match(157);
					this.state = 372;
					this.group();
					}
				}

				}
				break;

			case 19:
				_localctx = new CursorStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 19);
				{
				this.state = 375;
				_la = this._input.LA(1);
				if (!(_la === 58 || _la === 69 || _la === 115)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 376;
				this.cursorName();
				}
				break;

			case 20:
				_localctx = new FetchStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 20);
				{
				this.state = 377;
				this.match(86);
				this.state = 385;
				switch ( this.interpreter.adaptivePredict(this._input, 30, this._ctx) ) {
				case 1:
					{
					this.state = 378;
					this.name();
					this.state = 380;
					_la = this._input.LA(1);
					if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 28) | (1 << 29))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (34 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (56 - 32)))) !== 0) || _la === 71 || _la === 84 || _la === 111 || _la === 112 || ((((_la - 161)) & ~0x1F) === 0 && ((1 << (_la - 161)) & ((1 << (161 - 161)) | (1 << (165 - 161)) | (1 << (182 - 161)) | (1 << (183 - 161)) | (1 << (184 - 161)) | (1 << (185 - 161)) | (1 << (186 - 161)) | (1 << (187 - 161)) | (1 << (188 - 161)) | (1 << (189 - 161)) | (1 << (191 - 161)))) !== 0) || ((((_la - 201)) & ~0x1F) === 0 && ((1 << (_la - 201)) & ((1 << (201 - 201)) | (1 << (202 - 201)) | (1 << (203 - 201)) | (1 << (204 - 201)))) !== 0)) {
						{
						this.state = 379;
						this.term();
						}
					}

					this.state = 382;
					this.match(89);
					}
					break;

				case 2:
					{
					this.state = 384;
					this.match(89);
					}
					break;
				}
				this.state = 387;
				this.cursorName();
				this.state = 397;
				_la = this._input.LA(1);
				if (_la === 102) {
					{
					this.state = 388;
					this.match(102);
					this.state = 389;
					this.match(186);
					this.state = 394;
					_la = this._input.LA(1);
					while (_la === 193) {
						{
						{
						this.state = 390;
						this.match(193);
						this.state = 391;
						this.match(186);
						}
						}
						this.state = 396;
						_la = this._input.LA(1);
					}
					}
				}

				}
				break;

			case 21:
				_localctx = new WaitStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 21);
				{
				this.state = 399;
				this.match(153);
				this.state = 400;
				this.match(187);
				this.state = 401;
				this.expression();
				}
				break;

			case 22:
				_localctx = new TextStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 22);
				{
				this.state = 402;
				_la = this._input.LA(1);
				if (!(((((_la - 158)) & ~0x1F) === 0 && ((1 << (_la - 158)) & ((1 << (158 - 158)) | (1 << (159 - 158)) | (1 << (160 - 158)))) !== 0))) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 403;
				this.objectName();
				this.state = 404;
				this.match(186);
				this.state = 411;
				_la = this._input.LA(1);
				while (_la === 71 || _la === 112 || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (157 - 157)) | (1 << (182 - 157)) | (1 << (183 - 157)) | (1 << (184 - 157)) | (1 << (185 - 157)) | (1 << (186 - 157)))) !== 0) || _la === 203) {
					{
					this.state = 409;
					switch (this._input.LA(1)) {
					case 157:
						{
						this.state = 405;
						this.match(157);
						this.state = 406;
						this.match(187);
						}
						break;
					case 71:
					case 112:
					case 182:
					case 183:
					case 184:
					case 185:
					case 203:
						{
						this.state = 407;
						this.atom();
						}
						break;
					case 186:
						{
						this.state = 408;
						this.match(186);
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
					this.state = 413;
					_la = this._input.LA(1);
				}
				}
				break;

			case 23:
				_localctx = new UseStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 23);
				{
				this.state = 414;
				this.match(150);
				this.state = 415;
				this.name();
				}
				break;

			case 24:
				_localctx = new ModuleStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 24);
				{
				this.state = 422;
				switch (this._input.LA(1)) {
				case 65:
					{
					this.state = 416;
					this.match(65);
					this.state = 419;
					_la = this._input.LA(1);
					if (_la === 117) {
						{
						this.state = 417;
						this.match(117);
						this.state = 418;
						this.match(45);
						}
					}

					}
					break;
				case 45:
					{
					this.state = 421;
					this.match(45);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 428;
				switch (this._input.LA(1)) {
				case 125:
				case 126:
					{
					this.state = 424;
					this.procedure();
					}
					break;
				case 91:
					{
					this.state = 425;
					this.functionHead();
					}
					break;
				case 144:
					{
					this.state = 426;
					this.trigger();
					}
					break;
				case 152:
					{
					this.state = 427;
					this.view();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 25:
				_localctx = new DefinitionStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 25);
				{
				this.state = 430;
				this.definition();
				}
				break;

			case 26:
				_localctx = new OtherStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 26);
				{
				this.state = 431;
				this.match(178);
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
	public name(): NameContext {
		let _localctx: NameContext = new NameContext(this._ctx, this.state);
		this.enterRule(_localctx, 6, 3);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 434;
			_la = this._input.LA(1);
			if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 187 || _la === 188)) {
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
	public objectName(): ObjectNameContext {
		let _localctx: ObjectNameContext = new ObjectNameContext(this._ctx, this.state);
		this.enterRule(_localctx, 8, 4);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 439;
			_la = this._input.LA(1);
			while (_la === 197) {
				{
				{
				this.state = 436;
				this.match(197);
				}
				}
				this.state = 441;
				_la = this._input.LA(1);
			}
			this.state = 442;
			this.name();
			this.state = 451;
			_alt = this.interpreter.adaptivePredict(this._input, 41, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 444;
					_la = this._input.LA(1);
					do {
						{
						{
						this.state = 443;
						this.match(197);
						}
						}
						this.state = 446;
						_la = this._input.LA(1);
					} while (_la === 197);
					this.state = 448;
					this.name();
					}
					}
				}
				this.state = 453;
				_alt = this.interpreter.adaptivePredict(this._input, 41, this._ctx);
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
	public nameList(): NameListContext {
		let _localctx: NameListContext = new NameListContext(this._ctx, this.state);
		this.enterRule(_localctx, 10, 5);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 454;
			this.match(189);
			this.state = 455;
			this.objectName();
			this.state = 460;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 456;
				this.match(193);
				this.state = 457;
				this.objectName();
				}
				}
				this.state = 462;
				_la = this._input.LA(1);
			}
			this.state = 463;
			this.match(190);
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
		this.enterRule(_localctx, 12, 6);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 470;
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
			case 108:
			case 187:
			case 188:
			case 197:
				{
				this.state = 466;
				_la = this._input.LA(1);
				if (_la === 108) {
					{
					this.state = 465;
					this.match(108);
					}
				}

				this.state = 468;
				this.objectName();
				}
				break;
			case 68:
				{
				this.state = 469;
				this.match(68);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 473;
			switch ( this.interpreter.adaptivePredict(this._input, 45, this._ctx) ) {
			case 1:
				{
				this.state = 472;
				_la = this._input.LA(1);
				if (!(_la === 14 || _la === 25)) {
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
			this.state = 486;
			_la = this._input.LA(1);
			if (_la === 189) {
				{
				this.state = 475;
				this.match(189);
				this.state = 476;
				this.typeArgument();
				this.state = 481;
				_la = this._input.LA(1);
				while (_la === 193) {
					{
					{
					this.state = 477;
					this.match(193);
					this.state = 478;
					this.typeArgument();
					}
					}
					this.state = 483;
					_la = this._input.LA(1);
				}
				this.state = 484;
				this.match(190);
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
	public typeArgument(): TypeArgumentContext {
		let _localctx: TypeArgumentContext = new TypeArgumentContext(this._ctx, this.state);
		this.enterRule(_localctx, 14, 7);
		let _la: number;
		try {
			this.state = 494;
			switch (this._input.LA(1)) {
			case 184:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 488;
				this.match(184);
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
			case 187:
			case 188:
			case 197:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 490;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 489;
					this.objectName();
					}
					}
					this.state = 492;
					_la = this._input.LA(1);
				} while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || ((((_la - 187)) & ~0x1F) === 0 && ((1 << (_la - 187)) & ((1 << (187 - 187)) | (1 << (188 - 187)) | (1 << (197 - 187)))) !== 0));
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
	public group(): GroupContext {
		let _localctx: GroupContext = new GroupContext(this._ctx, this.state);
		this.enterRule(_localctx, 16, 8);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 496;
			_la = this._input.LA(1);
			if (!(_la === 161 || _la === 189)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 501;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (112 - 96)) | (1 << (113 - 96)) | (1 << (114 - 96)) | (1 << (115 - 96)) | (1 << (116 - 96)) | (1 << (117 - 96)) | (1 << (118 - 96)) | (1 << (119 - 96)) | (1 << (120 - 96)) | (1 << (121 - 96)) | (1 << (122 - 96)) | (1 << (123 - 96)) | (1 << (124 - 96)) | (1 << (125 - 96)) | (1 << (126 - 96)) | (1 << (127 - 96)))) !== 0) || ((((_la - 128)) & ~0x1F) === 0 && ((1 << (_la - 128)) & ((1 << (128 - 128)) | (1 << (129 - 128)) | (1 << (130 - 128)) | (1 << (131 - 128)) | (1 << (132 - 128)) | (1 << (133 - 128)) | (1 << (134 - 128)) | (1 << (135 - 128)) | (1 << (136 - 128)) | (1 << (137 - 128)) | (1 << (138 - 128)) | (1 << (139 - 128)) | (1 << (140 - 128)) | (1 << (141 - 128)) | (1 << (142 - 128)) | (1 << (143 - 128)) | (1 << (144 - 128)) | (1 << (145 - 128)) | (1 << (146 - 128)) | (1 << (147 - 128)) | (1 << (148 - 128)) | (1 << (149 - 128)) | (1 << (150 - 128)) | (1 << (151 - 128)) | (1 << (152 - 128)) | (1 << (153 - 128)) | (1 << (154 - 128)) | (1 << (155 - 128)) | (1 << (156 - 128)) | (1 << (157 - 128)) | (1 << (158 - 128)) | (1 << (159 - 128)))) !== 0) || ((((_la - 160)) & ~0x1F) === 0 && ((1 << (_la - 160)) & ((1 << (160 - 160)) | (1 << (161 - 160)) | (1 << (162 - 160)) | (1 << (163 - 160)) | (1 << (164 - 160)) | (1 << (165 - 160)) | (1 << (166 - 160)) | (1 << (167 - 160)) | (1 << (168 - 160)) | (1 << (169 - 160)) | (1 << (170 - 160)) | (1 << (171 - 160)) | (1 << (172 - 160)) | (1 << (173 - 160)) | (1 << (174 - 160)) | (1 << (175 - 160)) | (1 << (176 - 160)) | (1 << (177 - 160)) | (1 << (178 - 160)) | (1 << (179 - 160)) | (1 << (180 - 160)) | (1 << (181 - 160)) | (1 << (182 - 160)) | (1 << (183 - 160)) | (1 << (184 - 160)) | (1 << (185 - 160)) | (1 << (186 - 160)) | (1 << (187 - 160)) | (1 << (188 - 160)) | (1 << (189 - 160)) | (1 << (191 - 160)))) !== 0) || ((((_la - 192)) & ~0x1F) === 0 && ((1 << (_la - 192)) & ((1 << (192 - 192)) | (1 << (193 - 192)) | (1 << (195 - 192)) | (1 << (196 - 192)) | (1 << (197 - 192)) | (1 << (198 - 192)) | (1 << (199 - 192)) | (1 << (200 - 192)) | (1 << (201 - 192)) | (1 << (202 - 192)) | (1 << (203 - 192)) | (1 << (204 - 192)) | (1 << (205 - 192)) | (1 << (206 - 192)) | (1 << (207 - 192)) | (1 << (208 - 192)))) !== 0)) {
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
				case 191:
				case 192:
				case 193:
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
					{
					this.state = 497;
					_la = this._input.LA(1);
					if (_la <= 0 || (((((_la - 161)) & ~0x1F) === 0 && ((1 << (_la - 161)) & ((1 << (161 - 161)) | (1 << (189 - 161)) | (1 << (190 - 161)))) !== 0) || _la === 194)) {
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
				case 161:
				case 189:
					{
					this.state = 498;
					this.group();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 503;
				_la = this._input.LA(1);
			}
			this.state = 504;
			this.match(190);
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
		this.enterRule(_localctx, 18, 9);
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 506;
			this.term();
			this.state = 513;
			_alt = this.interpreter.adaptivePredict(this._input, 53, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					this.state = 511;
					switch ( this.interpreter.adaptivePredict(this._input, 52, this._ctx) ) {
					case 1:
						{
						this.state = 507;
						this.operator();
						this.state = 508;
						this.term();
						}
						break;

					case 2:
						{
						this.state = 510;
						this.test();
						}
						break;
					}
					}
				}
				this.state = 515;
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
	public expressions(): ExpressionsContext {
		let _localctx: ExpressionsContext = new ExpressionsContext(this._ctx, this.state);
		this.enterRule(_localctx, 20, 10);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 516;
			this.expression();
			this.state = 521;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 517;
				this.match(193);
				this.state = 518;
				this.expression();
				}
				}
				this.state = 523;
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
		this.enterRule(_localctx, 22, 11);
		let _la: number;
		try {
			this.state = 550;
			switch (this._input.LA(1)) {
			case 117:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 524;
				this.match(117);
				}
				break;
			case 46:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 525;
				this.match(46);
				}
				break;
			case 201:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 526;
				this.match(201);
				}
				break;
			case 202:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 527;
				this.match(202);
				}
				break;
			case 203:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 528;
				this.match(203);
				}
				break;
			case 205:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 529;
				this.match(205);
				}
				break;
			case 80:
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 530;
				this.match(80);
				}
				break;
			case 60:
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 531;
				this.match(60);
				}
				break;
			case 198:
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 532;
				this.match(198);
				}
				break;
			case 199:
			case 200:
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 533;
				_la = this._input.LA(1);
				if (!(_la === 199 || _la === 200)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 535;
				_la = this._input.LA(1);
				if (_la === 44 || _la === 47 || _la === 136) {
					{
					this.state = 534;
					_la = this._input.LA(1);
					if (!(_la === 44 || _la === 47 || _la === 136)) {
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
			case 52:
			case 97:
			case 106:
			case 111:
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 538;
				_la = this._input.LA(1);
				if (_la === 111) {
					{
					this.state = 537;
					this.match(111);
					}
				}

				this.state = 540;
				_la = this._input.LA(1);
				if (!(_la === 52 || _la === 97 || _la === 106)) {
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
			case 103:
				this.enterOuterAlt(_localctx, 12);
				{
				this.state = 541;
				this.match(103);
				this.state = 543;
				_la = this._input.LA(1);
				if (_la === 111) {
					{
					this.state = 542;
					this.match(111);
					}
				}

				this.state = 545;
				this.match(75);
				this.state = 546;
				this.match(89);
				}
				break;
			case 27:
				this.enterOuterAlt(_localctx, 13);
				{
				this.state = 547;
				this.match(27);
				this.state = 548;
				this.match(187);
				this.state = 549;
				this.match(187);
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
		this.enterRule(_localctx, 24, 12);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 552;
			this.match(103);
			this.state = 554;
			_la = this._input.LA(1);
			if (_la === 111) {
				{
				this.state = 553;
				this.match(111);
				}
			}

			this.state = 556;
			this.match(112);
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
		this.enterRule(_localctx, 26, 13);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 561;
			_la = this._input.LA(1);
			while (_la === 111 || ((((_la - 201)) & ~0x1F) === 0 && ((1 << (_la - 201)) & ((1 << (201 - 201)) | (1 << (202 - 201)) | (1 << (204 - 201)))) !== 0)) {
				{
				{
				this.state = 558;
				_localctx.__tset1004 = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === 111 || ((((_la - 201)) & ~0x1F) === 0 && ((1 << (_la - 201)) & ((1 << (201 - 201)) | (1 << (202 - 201)) | (1 << (204 - 201)))) !== 0))) {
					_localctx.__tset1004 = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				_localctx._prefixes.push(_localctx.__tset1004);
				}
				}
				this.state = 563;
				_la = this._input.LA(1);
			}
			this.state = 572;
			switch (this._input.LA(1)) {
			case 71:
			case 112:
			case 182:
			case 183:
			case 184:
			case 185:
			case 203:
				{
				this.state = 564;
				this.atom();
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
			case 28:
			case 29:
			case 32:
			case 34:
			case 38:
			case 39:
			case 40:
			case 56:
			case 84:
			case 161:
			case 165:
			case 186:
			case 187:
			case 188:
			case 189:
			case 191:
				{
				this.state = 565;
				this.primary();
				this.state = 569;
				_la = this._input.LA(1);
				while (_la === 42 || _la === 120 || ((((_la - 175)) & ~0x1F) === 0 && ((1 << (_la - 175)) & ((1 << (175 - 175)) | (1 << (189 - 175)) | (1 << (195 - 175)) | (1 << (197 - 175)))) !== 0)) {
					{
					{
					this.state = 566;
					this.suffix();
					}
					}
					this.state = 571;
					_la = this._input.LA(1);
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
	public atom(): AtomContext {
		let _localctx: AtomContext = new AtomContext(this._ctx, this.state);
		this.enterRule(_localctx, 28, 14);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 574;
			_la = this._input.LA(1);
			if (!(_la === 71 || _la === 112 || ((((_la - 182)) & ~0x1F) === 0 && ((1 << (_la - 182)) & ((1 << (182 - 182)) | (1 << (183 - 182)) | (1 << (184 - 182)) | (1 << (185 - 182)) | (1 << (203 - 182)))) !== 0))) {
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
	public primary(): PrimaryContext {
		let _localctx: PrimaryContext = new PrimaryContext(this._ctx, this.state);
		this.enterRule(_localctx, 30, 15);
		let _la: number;
		try {
			this.state = 646;
			switch ( this.interpreter.adaptivePredict(this._input, 70, this._ctx) ) {
			case 1:
				_localctx = new NamePrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 576;
				this.name();
				}
				break;

			case 2:
				_localctx = new VariablePrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 577;
				this.match(186);
				}
				break;

			case 3:
				_localctx = new ParenthesisContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 578;
				this.match(189);
				this.state = 580;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 28) | (1 << 29))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (34 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (56 - 32)))) !== 0) || _la === 71 || _la === 84 || _la === 111 || _la === 112 || ((((_la - 161)) & ~0x1F) === 0 && ((1 << (_la - 161)) & ((1 << (161 - 161)) | (1 << (165 - 161)) | (1 << (182 - 161)) | (1 << (183 - 161)) | (1 << (184 - 161)) | (1 << (185 - 161)) | (1 << (186 - 161)) | (1 << (187 - 161)) | (1 << (188 - 161)) | (1 << (189 - 161)) | (1 << (191 - 161)))) !== 0) || ((((_la - 201)) & ~0x1F) === 0 && ((1 << (_la - 201)) & ((1 << (201 - 201)) | (1 << (202 - 201)) | (1 << (203 - 201)) | (1 << (204 - 201)))) !== 0)) {
					{
					this.state = 579;
					this.expressions();
					}
				}

				this.state = 582;
				this.match(190);
				}
				break;

			case 4:
				_localctx = new QueryPrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 584;
				_la = this._input.LA(1);
				if (_la === 84) {
					{
					this.state = 583;
					this.match(84);
					}
				}

				this.state = 586;
				this.subquery();
				}
				break;

			case 5:
				_localctx = new EnclosedExistsContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 587;
				this.match(84);
				this.state = 588;
				this.match(189);
				this.state = 589;
				this.expression();
				this.state = 590;
				this.match(190);
				}
				break;

			case 6:
				_localctx = new CasePrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 592;
				this.match(56);
				this.state = 594;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 28) | (1 << 29))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (34 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (56 - 32)))) !== 0) || _la === 71 || _la === 84 || _la === 111 || _la === 112 || ((((_la - 161)) & ~0x1F) === 0 && ((1 << (_la - 161)) & ((1 << (161 - 161)) | (1 << (165 - 161)) | (1 << (182 - 161)) | (1 << (183 - 161)) | (1 << (184 - 161)) | (1 << (185 - 161)) | (1 << (186 - 161)) | (1 << (187 - 161)) | (1 << (188 - 161)) | (1 << (189 - 161)) | (1 << (191 - 161)))) !== 0) || ((((_la - 201)) & ~0x1F) === 0 && ((1 << (_la - 201)) & ((1 << (201 - 201)) | (1 << (202 - 201)) | (1 << (203 - 201)) | (1 << (204 - 201)))) !== 0)) {
					{
					this.state = 593;
					(_localctx as CasePrimaryContext)._operand = this.expression();
					}
				}

				this.state = 601;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 596;
					this.match(154);
					this.state = 597;
					(_localctx as CasePrimaryContext)._expression = this.expression();
					(_localctx as CasePrimaryContext)._tests.push((_localctx as CasePrimaryContext)._expression);
					this.state = 598;
					this.match(139);
					this.state = 599;
					(_localctx as CasePrimaryContext)._expression = this.expression();
					(_localctx as CasePrimaryContext)._results.push((_localctx as CasePrimaryContext)._expression);
					}
					}
					this.state = 603;
					_la = this._input.LA(1);
				} while (_la === 154);
				this.state = 607;
				_la = this._input.LA(1);
				if (_la === 78) {
					{
					this.state = 605;
					this.match(78);
					this.state = 606;
					(_localctx as CasePrimaryContext)._otherwise = this.expression();
					}
				}

				this.state = 609;
				this.match(79);
				}
				break;

			case 7:
				_localctx = new CastPrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 611;
				_la = this._input.LA(1);
				if (!(((((_la - 28)) & ~0x1F) === 0 && ((1 << (_la - 28)) & ((1 << (28 - 28)) | (1 << (34 - 28)) | (1 << (38 - 28)) | (1 << (40 - 28)))) !== 0))) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 612;
				this.match(189);
				this.state = 613;
				this.expression();
				this.state = 614;
				this.match(48);
				this.state = 615;
				this.typeName();
				this.state = 618;
				_la = this._input.LA(1);
				if (_la === 41) {
					{
					this.state = 616;
					this.match(41);
					this.state = 617;
					this.expression();
					}
				}

				this.state = 620;
				this.match(190);
				}
				break;

			case 8:
				_localctx = new ConvertPrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 622;
				_la = this._input.LA(1);
				if (!(_la === 29 || _la === 39)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 623;
				this.match(189);
				this.state = 624;
				this.typeName();
				this.state = 627;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 625;
					this.match(193);
					this.state = 626;
					this.expression();
					}
					}
					this.state = 629;
					_la = this._input.LA(1);
				} while (_la === 193);
				this.state = 631;
				this.match(190);
				}
				break;

			case 9:
				_localctx = new OdbcPrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 633;
				this.match(191);
				this.state = 634;
				this.match(187);
				this.state = 635;
				this.expression();
				this.state = 636;
				this.match(192);
				}
				break;

			case 10:
				_localctx = new NextValuePrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 638;
				this.match(165);
				this.state = 639;
				this.objectName();
				}
				break;

			case 11:
				_localctx = new GroupingSetsContext(_localctx);
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 640;
				this.match(32);
				this.state = 641;
				this.match(187);
				this.state = 642;
				this.match(189);
				this.state = 643;
				this.expressions();
				this.state = 644;
				this.match(190);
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
	public suffix(): SuffixContext {
		let _localctx: SuffixContext = new SuffixContext(this._ctx, this.state);
		this.enterRule(_localctx, 32, 16);
		let _la: number;
		try {
			this.state = 673;
			switch (this._input.LA(1)) {
			case 195:
			case 197:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 654;
				switch (this._input.LA(1)) {
				case 197:
					{
					this.state = 649;
					_la = this._input.LA(1);
					do {
						{
						{
						this.state = 648;
						this.match(197);
						}
						}
						this.state = 651;
						_la = this._input.LA(1);
					} while (_la === 197);
					}
					break;
				case 195:
					{
					this.state = 653;
					this.match(195);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 658;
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
				case 187:
				case 188:
					{
					this.state = 656;
					this.name();
					}
					break;
				case 203:
					{
					this.state = 657;
					this.match(203);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 189:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 660;
				this.argumentList();
				}
				break;
			case 42:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 661;
				this.match(42);
				this.state = 662;
				this.match(94);
				this.state = 663;
				this.match(189);
				this.state = 664;
				this.orderBy();
				this.state = 665;
				this.match(190);
				}
				break;
			case 175:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 667;
				this.match(175);
				}
				break;
			case 120:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 668;
				this.match(120);
				this.state = 671;
				switch (this._input.LA(1)) {
				case 189:
					{
					this.state = 669;
					this.window();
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
				case 187:
				case 188:
					{
					this.state = 670;
					this.name();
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
		this.enterRule(_localctx, 34, 17);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 675;
			this.match(189);
			this.state = 682;
			switch (this._input.LA(1)) {
			case 75:
				{
				this.state = 676;
				this.match(75);
				}
				break;
			case 44:
				{
				this.state = 677;
				this.match(44);
				}
				break;
			case 176:
				{
				this.state = 678;
				this.match(176);
				this.state = 680;
				_la = this._input.LA(1);
				if (_la === 89) {
					{
					this.state = 679;
					this.match(89);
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
			case 28:
			case 29:
			case 32:
			case 34:
			case 38:
			case 39:
			case 40:
			case 56:
			case 71:
			case 84:
			case 111:
			case 112:
			case 161:
			case 165:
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
			case 201:
			case 202:
			case 203:
			case 204:
				break;
			default:
				break;
			}
			this.state = 696;
			switch ( this.interpreter.adaptivePredict(this._input, 81, this._ctx) ) {
			case 1:
				{
				this.state = 684;
				this.expression();
				this.state = 690;
				_la = this._input.LA(1);
				while (_la === 89 || ((((_la - 186)) & ~0x1F) === 0 && ((1 << (_la - 186)) & ((1 << (186 - 186)) | (1 << (193 - 186)) | (1 << (196 - 186)))) !== 0)) {
					{
					this.state = 688;
					switch (this._input.LA(1)) {
					case 89:
					case 193:
					case 196:
						{
						this.state = 685;
						_la = this._input.LA(1);
						if (!(_la === 89 || _la === 193 || _la === 196)) {
						this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 686;
						this.expression();
						}
						break;
					case 186:
						{
						this.state = 687;
						this.match(186);
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
					this.state = 692;
					_la = this._input.LA(1);
				}
				this.state = 694;
				_la = this._input.LA(1);
				if (_la === 118) {
					{
					this.state = 693;
					this.orderBy();
					}
				}

				}
				break;
			}
			this.state = 701;
			_la = this._input.LA(1);
			if (_la === 112 || _la === 187) {
				{
				this.state = 698;
				_localctx._onNull = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === 112 || _la === 187)) {
					_localctx._onNull = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 699;
				this.match(114);
				this.state = 700;
				this.match(112);
				}
			}

			this.state = 703;
			this.match(190);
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
		this.enterRule(_localctx, 36, 18);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 705;
			this.match(189);
			this.state = 708;
			switch (this._input.LA(1)) {
			case 187:
				{
				this.state = 706;
				_localctx._base = this.match(187);
				}
				break;
			case 188:
				{
				this.state = 707;
				_localctx._base = this.match(188);
				}
				break;
			case 12:
			case 15:
			case 19:
			case 118:
			case 190:
				break;
			default:
				break;
			}
			this.state = 713;
			_la = this._input.LA(1);
			if (_la === 12) {
				{
				this.state = 710;
				this.match(12);
				this.state = 711;
				this.match(54);
				this.state = 712;
				this.expressions();
				}
			}

			this.state = 716;
			_la = this._input.LA(1);
			if (_la === 118) {
				{
				this.state = 715;
				this.orderBy();
				}
			}

			this.state = 719;
			_la = this._input.LA(1);
			if (_la === 15 || _la === 19) {
				{
				this.state = 718;
				this.frame();
				}
			}

			this.state = 721;
			this.match(190);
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
		this.enterRule(_localctx, 38, 19);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 723;
			this.match(161);
			this.state = 724;
			this.query();
			this.state = 725;
			this.match(190);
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
		this.enterRule(_localctx, 40, 20);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 727;
			_localctx._unit = this._input.LT(1);
			_la = this._input.LA(1);
			if (!(_la === 15 || _la === 19)) {
				_localctx._unit = this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 732;
			_la = this._input.LA(1);
			if (_la === 52) {
				{
				this.state = 728;
				this.match(52);
				this.state = 729;
				this.frameBound();
				this.state = 730;
				this.match(46);
				}
			}

			this.state = 734;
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
		this.enterRule(_localctx, 42, 21);
		let _la: number;
		try {
			this.state = 740;
			switch (this._input.LA(1)) {
			case 67:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 736;
				this.match(67);
				this.state = 737;
				this.match(18);
				}
				break;
			case 184:
			case 187:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 738;
				_la = this._input.LA(1);
				if (!(_la === 184 || _la === 187)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 739;
				_la = this._input.LA(1);
				if (!(_la === 2 || _la === 13)) {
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
		this.enterRule(_localctx, 44, 22);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 742;
			this.match(118);
			this.state = 743;
			this.match(54);
			this.state = 744;
			this.orderItem();
			this.state = 749;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 745;
				this.match(193);
				this.state = 746;
				this.orderItem();
				}
				}
				this.state = 751;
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
	public orderItem(): OrderItemContext {
		let _localctx: OrderItemContext = new OrderItemContext(this._ctx, this.state);
		this.enterRule(_localctx, 46, 23);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 752;
			this.expression();
			this.state = 754;
			_la = this._input.LA(1);
			if (_la === 49 || _la === 74) {
				{
				this.state = 753;
				_la = this._input.LA(1);
				if (!(_la === 49 || _la === 74)) {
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
		this.enterRule(_localctx, 48, 24);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 757;
			_la = this._input.LA(1);
			if (_la === 163) {
				{
				this.state = 756;
				this.commonTables();
				}
			}

			this.state = 762;
			switch (this._input.LA(1)) {
			case 134:
			case 161:
				{
				this.state = 759;
				this.queryExpression();
				}
				break;
			case 151:
				{
				this.state = 760;
				this.valuesList();
				}
				break;
			case 72:
			case 100:
			case 107:
			case 149:
				{
				this.state = 761;
				this.write();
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
	public commonTables(): CommonTablesContext {
		let _localctx: CommonTablesContext = new CommonTablesContext(this._ctx, this.state);
		this.enterRule(_localctx, 50, 25);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 764;
			this.match(163);
			this.state = 765;
			this.commonTable();
			this.state = 770;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 766;
				this.match(193);
				this.state = 767;
				this.commonTable();
				}
				}
				this.state = 772;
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
	public commonTable(): CommonTableContext {
		let _localctx: CommonTableContext = new CommonTableContext(this._ctx, this.state);
		this.enterRule(_localctx, 52, 26);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 773;
			this.name();
			this.state = 796;
			switch ( this.interpreter.adaptivePredict(this._input, 97, this._ctx) ) {
			case 1:
				{
				this.state = 775;
				_la = this._input.LA(1);
				if (_la === 189) {
					{
					this.state = 774;
					this.nameList();
					}
				}

				this.state = 777;
				this.match(48);
				this.state = 783;
				switch (this._input.LA(1)) {
				case 161:
					{
					this.state = 778;
					this.subquery();
					}
					break;
				case 189:
					{
					this.state = 779;
					this.match(189);
					this.state = 780;
					this.subquery();
					this.state = 781;
					this.match(190);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 2:
				{
				this.state = 785;
				this.match(189);
				this.state = 786;
				this.xmlNamespace();
				this.state = 791;
				_la = this._input.LA(1);
				while (_la === 193) {
					{
					{
					this.state = 787;
					this.match(193);
					this.state = 788;
					this.xmlNamespace();
					}
					}
					this.state = 793;
					_la = this._input.LA(1);
				}
				this.state = 794;
				this.match(190);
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
	public xmlNamespace(): XmlNamespaceContext {
		let _localctx: XmlNamespaceContext = new XmlNamespaceContext(this._ctx, this.state);
		this.enterRule(_localctx, 54, 27);
		try {
			this.state = 803;
			switch (this._input.LA(1)) {
			case 182:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 798;
				this.match(182);
				this.state = 799;
				this.match(48);
				this.state = 800;
				this.name();
				}
				break;
			case 71:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 801;
				this.match(71);
				this.state = 802;
				this.match(182);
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
	public queryExpression(): QueryExpressionContext {
		let _localctx: QueryExpressionContext = new QueryExpressionContext(this._ctx, this.state);
		this.enterRule(_localctx, 56, 28);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 805;
			this.queryTerm();
			this.state = 811;
			_la = this._input.LA(1);
			while (_la === 81 || _la === 101 || _la === 146) {
				{
				{
				this.state = 806;
				this.setOperator();
				this.state = 807;
				this.queryTerm();
				}
				}
				this.state = 813;
				_la = this._input.LA(1);
			}
			this.state = 814;
			this.queryTail();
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
	public queryTail(): QueryTailContext {
		let _localctx: QueryTailContext = new QueryTailContext(this._ctx, this.state);
		this.enterRule(_localctx, 58, 29);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 825;
			_la = this._input.LA(1);
			if (_la === 118) {
				{
				this.state = 816;
				this.orderBy();
				this.state = 823;
				_la = this._input.LA(1);
				if (_la === 8) {
					{
					this.state = 817;
					this.match(8);
					this.state = 818;
					_localctx._offset = this.expression();
					this.state = 819;
					_la = this._input.LA(1);
					if (!(_la === 18 || _la === 19)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 821;
					_la = this._input.LA(1);
					if (_la === 164) {
						{
						this.state = 820;
						this.fetchRows();
						}
					}

					}
				}

				}
			}

			this.state = 828;
			_la = this._input.LA(1);
			if (_la === 87) {
				{
				this.state = 827;
				this.forClause();
				}
			}

			this.state = 831;
			_la = this._input.LA(1);
			if (_la === 116) {
				{
				this.state = 830;
				this.queryOptions();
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
	public fetchRows(): FetchRowsContext {
		let _localctx: FetchRowsContext = new FetchRowsContext(this._ctx, this.state);
		this.enterRule(_localctx, 60, 30);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 833;
			this.match(164);
			this.state = 834;
			this.name();
			this.state = 835;
			this.expression();
			this.state = 836;
			_la = this._input.LA(1);
			if (!(_la === 18 || _la === 19)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 837;
			this.match(9);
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
	public forClause(): ForClauseContext {
		let _localctx: ForClauseContext = new ForClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 62, 31);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 839;
			this.match(87);
			this.state = 862;
			switch ( this.interpreter.adaptivePredict(this._input, 108, this._ctx) ) {
			case 1:
				{
				this.state = 840;
				this.match(187);
				this.state = 841;
				this.forOption();
				this.state = 846;
				_la = this._input.LA(1);
				while (_la === 193) {
					{
					{
					this.state = 842;
					this.match(193);
					this.state = 843;
					this.forOption();
					}
					}
					this.state = 848;
					_la = this._input.LA(1);
				}
				}
				break;

			case 2:
				{
				this.state = 849;
				this.match(187);
				}
				break;

			case 3:
				{
				this.state = 850;
				this.match(149);
				this.state = 860;
				_la = this._input.LA(1);
				if (_la === 113) {
					{
					this.state = 851;
					this.match(113);
					this.state = 852;
					this.objectName();
					this.state = 857;
					_la = this._input.LA(1);
					while (_la === 193) {
						{
						{
						this.state = 853;
						this.match(193);
						this.state = 854;
						this.objectName();
						}
						}
						this.state = 859;
						_la = this._input.LA(1);
					}
					}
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
	public forOption(): ForOptionContext {
		let _localctx: ForOptionContext = new ForOptionContext(this._ctx, this.state);
		this.enterRule(_localctx, 64, 32);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 864;
			this.name();
			this.state = 869;
			switch (this._input.LA(1)) {
			case 187:
				{
				this.state = 865;
				this.match(187);
				}
				break;
			case 189:
				{
				this.state = 866;
				this.match(189);
				this.state = 867;
				this.match(182);
				this.state = 868;
				this.match(190);
				}
				break;
			case TsqlParser.EOF:
			case 30:
			case 31:
			case 37:
			case 45:
			case 51:
			case 53:
			case 58:
			case 62:
			case 64:
			case 65:
			case 69:
			case 70:
			case 72:
			case 73:
			case 77:
			case 78:
			case 79:
			case 82:
			case 83:
			case 86:
			case 92:
			case 93:
			case 96:
			case 100:
			case 107:
			case 115:
			case 116:
			case 124:
			case 127:
			case 129:
			case 130:
			case 131:
			case 132:
			case 134:
			case 135:
			case 145:
			case 149:
			case 150:
			case 153:
			case 156:
			case 157:
			case 158:
			case 159:
			case 160:
			case 162:
			case 163:
			case 169:
			case 170:
			case 172:
			case 174:
			case 178:
			case 190:
			case 193:
			case 194:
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
	public queryOptions(): QueryOptionsContext {
		let _localctx: QueryOptionsContext = new QueryOptionsContext(this._ctx, this.state);
		this.enterRule(_localctx, 66, 33);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 871;
			this.match(116);
			this.state = 872;
			this.group();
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
		this.enterRule(_localctx, 68, 34);
		try {
			this.state = 876;
			switch (this._input.LA(1)) {
			case 134:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 874;
				this.select();
				}
				break;
			case 161:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 875;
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
		this.enterRule(_localctx, 70, 35);
		let _la: number;
		try {
			this.state = 884;
			switch (this._input.LA(1)) {
			case 146:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 878;
				this.match(146);
				this.state = 880;
				_la = this._input.LA(1);
				if (_la === 44) {
					{
					this.state = 879;
					this.match(44);
					}
				}

				}
				break;
			case 101:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 882;
				this.match(101);
				}
				break;
			case 81:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 883;
				this.match(81);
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
	public select(): SelectContext {
		let _localctx: SelectContext = new SelectContext(this._ctx, this.state);
		this.enterRule(_localctx, 72, 36);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 886;
			this.match(134);
			this.state = 888;
			_la = this._input.LA(1);
			if (_la === 44 || _la === 75) {
				{
				this.state = 887;
				_la = this._input.LA(1);
				if (!(_la === 44 || _la === 75)) {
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

			this.state = 891;
			_la = this._input.LA(1);
			if (_la === 141) {
				{
				this.state = 890;
				this.top();
				}
			}

			this.state = 893;
			this.selectItems();
			this.state = 896;
			_la = this._input.LA(1);
			if (_la === 102) {
				{
				this.state = 894;
				this.match(102);
				this.state = 895;
				this.objectName();
				}
			}

			this.state = 899;
			_la = this._input.LA(1);
			if (_la === 89) {
				{
				this.state = 898;
				this.from();
				}
			}

			this.state = 903;
			_la = this._input.LA(1);
			if (_la === 155) {
				{
				this.state = 901;
				this.match(155);
				this.state = 902;
				_localctx._where = this.expression();
				}
			}

			this.state = 915;
			_la = this._input.LA(1);
			if (_la === 94) {
				{
				this.state = 905;
				this.match(94);
				this.state = 906;
				this.match(54);
				this.state = 908;
				_la = this._input.LA(1);
				if (_la === 44) {
					{
					this.state = 907;
					_localctx._groupAll = this.match(44);
					}
				}

				this.state = 910;
				this.expressions();
				this.state = 913;
				switch ( this.interpreter.adaptivePredict(this._input, 119, this._ctx) ) {
				case 1:
					{
					this.state = 911;
					this.match(157);
					this.state = 912;
					_localctx._subtotals = this.match(187);
					}
					break;
				}
				}
			}

			this.state = 919;
			_la = this._input.LA(1);
			if (_la === 95) {
				{
				this.state = 917;
				this.match(95);
				this.state = 918;
				_localctx._having = this.expression();
				}
			}

			this.state = 935;
			_la = this._input.LA(1);
			if (_la === 177) {
				{
				this.state = 921;
				this.match(177);
				this.state = 922;
				this.name();
				this.state = 923;
				this.match(48);
				this.state = 924;
				this.window();
				this.state = 932;
				_la = this._input.LA(1);
				while (_la === 193) {
					{
					{
					this.state = 925;
					this.match(193);
					this.state = 926;
					this.name();
					this.state = 927;
					this.match(48);
					this.state = 928;
					this.window();
					}
					}
					this.state = 934;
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
	public top(): TopContext {
		let _localctx: TopContext = new TopContext(this._ctx, this.state);
		this.enterRule(_localctx, 74, 37);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 937;
			this.match(141);
			this.state = 945;
			switch (this._input.LA(1)) {
			case 184:
				{
				this.state = 938;
				this.match(184);
				}
				break;
			case 186:
				{
				this.state = 939;
				this.match(186);
				}
				break;
			case 189:
				{
				this.state = 940;
				this.match(189);
				this.state = 941;
				this.expression();
				this.state = 942;
				this.match(190);
				}
				break;
			case 161:
				{
				this.state = 944;
				this.subquery();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 948;
			_la = this._input.LA(1);
			if (_la === 121) {
				{
				this.state = 947;
				this.match(121);
				}
			}

			this.state = 952;
			_la = this._input.LA(1);
			if (_la === 157) {
				{
				this.state = 950;
				this.match(157);
				this.state = 951;
				this.match(22);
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
	public selectItems(): SelectItemsContext {
		let _localctx: SelectItemsContext = new SelectItemsContext(this._ctx, this.state);
		this.enterRule(_localctx, 76, 38);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 954;
			this.selectItem();
			this.state = 959;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 955;
				this.match(193);
				this.state = 956;
				this.selectItem();
				}
				}
				this.state = 961;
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
	public selectItem(): SelectItemContext {
		let _localctx: SelectItemContext = new SelectItemContext(this._ctx, this.state);
		this.enterRule(_localctx, 78, 39);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 962;
			this.expression();
			this.state = 970;
			switch ( this.interpreter.adaptivePredict(this._input, 130, this._ctx) ) {
			case 1:
				{
				this.state = 964;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 963;
					this.match(48);
					}
				}

				this.state = 968;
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
				case 187:
				case 188:
					{
					this.state = 966;
					this.name();
					}
					break;
				case 182:
					{
					this.state = 967;
					this.match(182);
					}
					break;
				default:
					throw new NoViableAltException(this);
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
	public valuesList(): ValuesListContext {
		let _localctx: ValuesListContext = new ValuesListContext(this._ctx, this.state);
		this.enterRule(_localctx, 80, 40);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 972;
			this.match(151);
			this.state = 973;
			this.valuesRow();
			this.state = 978;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 974;
				this.match(193);
				this.state = 975;
				this.valuesRow();
				}
				}
				this.state = 980;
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
	public valuesRow(): ValuesRowContext {
		let _localctx: ValuesRowContext = new ValuesRowContext(this._ctx, this.state);
		this.enterRule(_localctx, 82, 41);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 981;
			this.match(189);
			this.state = 982;
			this.expressions();
			this.state = 983;
			this.match(190);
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
	public from(): FromContext {
		let _localctx: FromContext = new FromContext(this._ctx, this.state);
		this.enterRule(_localctx, 84, 42);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 985;
			this.match(89);
			this.state = 986;
			this.tableSource();
			this.state = 991;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 987;
				this.match(193);
				this.state = 988;
				this.tableSource();
				}
				}
				this.state = 993;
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
	public tableSource(): TableSourceContext {
		let _localctx: TableSourceContext = new TableSourceContext(this._ctx, this.state);
		this.enterRule(_localctx, 86, 43);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 994;
			this.table();
			this.state = 1001;
			_la = this._input.LA(1);
			while (_la === 33 || _la === 36 || _la === 66 || _la === 90 || ((((_la - 99)) & ~0x1F) === 0 && ((1 << (_la - 99)) & ((1 << (99 - 99)) | (1 << (104 - 99)) | (1 << (114 - 99)) | (1 << (119 - 99)) | (1 << (122 - 99)))) !== 0) || _la === 148 || _la === 173) {
				{
				this.state = 999;
				switch (this._input.LA(1)) {
				case 33:
				case 36:
				case 66:
				case 90:
				case 99:
				case 104:
				case 119:
				case 173:
					{
					this.state = 995;
					this.join();
					}
					break;
				case 114:
					{
					this.state = 996;
					this.match(114);
					this.state = 997;
					this.expression();
					}
					break;
				case 122:
				case 148:
					{
					this.state = 998;
					this.reshaping();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 1003;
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
		this.enterRule(_localctx, 88, 44);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1018;
			switch ( this.interpreter.adaptivePredict(this._input, 138, this._ctx) ) {
			case 1:
				{
				this.state = 1004;
				_la = this._input.LA(1);
				if (!(_la === 66 || _la === 119)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1005;
				this.match(1);
				}
				break;

			case 2:
				{
				this.state = 1012;
				switch (this._input.LA(1)) {
				case 66:
					{
					this.state = 1006;
					this.match(66);
					}
					break;
				case 99:
					{
					this.state = 1007;
					this.match(99);
					}
					break;
				case 33:
				case 36:
				case 90:
					{
					this.state = 1008;
					_la = this._input.LA(1);
					if (!(_la === 33 || _la === 36 || _la === 90)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 1010;
					_la = this._input.LA(1);
					if (_la === 119) {
						{
						this.state = 1009;
						this.match(119);
						}
					}

					}
					break;
				case 104:
				case 173:
					break;
				default:
					break;
				}
				this.state = 1015;
				_la = this._input.LA(1);
				if (_la === 173) {
					{
					this.state = 1014;
					this.match(173);
					}
				}

				this.state = 1017;
				this.match(104);
				}
				break;
			}
			this.state = 1020;
			this.table();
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
		this.enterRule(_localctx, 90, 45);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1022;
			this.tablePrimary();
			this.state = 1025;
			_la = this._input.LA(1);
			if (_la === 168) {
				{
				this.state = 1023;
				this.match(168);
				this.state = 1024;
				this.systemTime();
				}
			}

			this.state = 1029;
			switch ( this.interpreter.adaptivePredict(this._input, 140, this._ctx) ) {
			case 1:
				{
				this.state = 1027;
				this.match(157);
				this.state = 1028;
				_localctx._before = this.group();
				}
				break;
			}
			this.state = 1032;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 48 || _la === 187 || _la === 188) {
				{
				this.state = 1031;
				this.tableAlias();
				}
			}

			this.state = 1039;
			_la = this._input.LA(1);
			if (_la === 138) {
				{
				this.state = 1034;
				this.match(138);
				this.state = 1036;
				_la = this._input.LA(1);
				if (_la === 187) {
					{
					this.state = 1035;
					this.match(187);
					}
				}

				this.state = 1038;
				_localctx._sample = this.group();
				}
			}

			this.state = 1043;
			switch ( this.interpreter.adaptivePredict(this._input, 144, this._ctx) ) {
			case 1:
				{
				this.state = 1041;
				this.match(157);
				this.state = 1042;
				_localctx._after = this.group();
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
	public systemTime(): SystemTimeContext {
		let _localctx: SystemTimeContext = new SystemTimeContext(this._ctx, this.state);
		this.enterRule(_localctx, 92, 46);
		try {
			this.state = 1067;
			switch (this._input.LA(1)) {
			case 44:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1045;
				this.match(44);
				}
				break;
			case 48:
			case 52:
			case 89:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1056;
				switch (this._input.LA(1)) {
				case 48:
					{
					this.state = 1046;
					this.match(48);
					this.state = 1047;
					this.match(113);
					}
					break;
				case 89:
					{
					this.state = 1048;
					this.match(89);
					this.state = 1049;
					this.term();
					this.state = 1050;
					this.match(140);
					}
					break;
				case 52:
					{
					this.state = 1052;
					this.match(52);
					this.state = 1053;
					this.term();
					this.state = 1054;
					this.match(46);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1058;
				this.term();
				}
				break;
			case 187:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1059;
				this.match(187);
				this.state = 1060;
				this.match(97);
				this.state = 1061;
				this.match(189);
				this.state = 1062;
				this.term();
				this.state = 1063;
				this.match(193);
				this.state = 1064;
				this.term();
				this.state = 1065;
				this.match(190);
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
	public tablePrimary(): TablePrimaryContext {
		let _localctx: TablePrimaryContext = new TablePrimaryContext(this._ctx, this.state);
		this.enterRule(_localctx, 94, 47);
		let _la: number;
		try {
			this.state = 1085;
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
			case 186:
			case 187:
			case 188:
			case 197:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1075;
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
				case 187:
				case 188:
				case 197:
					{
					this.state = 1069;
					this.objectName();
					}
					break;
				case 186:
					{
					this.state = 1070;
					this.match(186);
					this.state = 1073;
					_la = this._input.LA(1);
					if (_la === 197) {
						{
						this.state = 1071;
						this.match(197);
						this.state = 1072;
						this.name();
						}
					}

					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1078;
				_la = this._input.LA(1);
				if (_la === 189) {
					{
					this.state = 1077;
					this.argumentList();
					}
				}

				}
				break;
			case 161:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1080;
				this.subquery();
				}
				break;
			case 189:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1081;
				this.match(189);
				this.state = 1082;
				this.tableSource();
				this.state = 1083;
				this.match(190);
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
	public tableAlias(): TableAliasContext {
		let _localctx: TableAliasContext = new TableAliasContext(this._ctx, this.state);
		this.enterRule(_localctx, 96, 48);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1088;
			_la = this._input.LA(1);
			if (_la === 48) {
				{
				this.state = 1087;
				this.match(48);
				}
			}

			this.state = 1090;
			this.name();
			this.state = 1092;
			_la = this._input.LA(1);
			if (_la === 189) {
				{
				this.state = 1091;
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
	public reshaping(): ReshapingContext {
		let _localctx: ReshapingContext = new ReshapingContext(this._ctx, this.state);
		this.enterRule(_localctx, 98, 49);
		try {
			this.state = 1114;
			switch (this._input.LA(1)) {
			case 122:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1094;
				this.match(122);
				this.state = 1095;
				this.match(189);
				this.state = 1096;
				this.expression();
				this.state = 1097;
				this.match(87);
				this.state = 1098;
				this.objectName();
				this.state = 1099;
				this.match(97);
				this.state = 1100;
				this.nameList();
				this.state = 1101;
				this.match(190);
				this.state = 1102;
				this.tableAlias();
				}
				break;
			case 148:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1104;
				this.match(148);
				this.state = 1105;
				this.match(189);
				this.state = 1106;
				this.name();
				this.state = 1107;
				this.match(87);
				this.state = 1108;
				this.objectName();
				this.state = 1109;
				this.match(97);
				this.state = 1110;
				this.nameList();
				this.state = 1111;
				this.match(190);
				this.state = 1112;
				this.tableAlias();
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
	public pathColumns(): PathColumnsContext {
		let _localctx: PathColumnsContext = new PathColumnsContext(this._ctx, this.state);
		this.enterRule(_localctx, 100, 50);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1116;
			this.match(189);
			this.state = 1117;
			this.pathColumn();
			this.state = 1122;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 1118;
				this.match(193);
				this.state = 1119;
				this.pathColumn();
				}
				}
				this.state = 1124;
				_la = this._input.LA(1);
			}
			this.state = 1125;
			this.match(190);
			this.state = 1126;
			this.match(TsqlParser.EOF);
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
		this.enterRule(_localctx, 102, 51);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1128;
			this.name();
			this.state = 1129;
			this.typeName();
			this.state = 1132;
			_la = this._input.LA(1);
			if (_la === 60) {
				{
				this.state = 1130;
				this.match(60);
				this.state = 1131;
				this.name();
				}
			}

			this.state = 1135;
			_la = this._input.LA(1);
			if (_la === 182) {
				{
				this.state = 1134;
				this.match(182);
				}
			}

			this.state = 1139;
			_la = this._input.LA(1);
			if (_la === 48) {
				{
				this.state = 1137;
				this.match(48);
				this.state = 1138;
				this.match(187);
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
	public write(): WriteContext {
		let _localctx: WriteContext = new WriteContext(this._ctx, this.state);
		this.enterRule(_localctx, 104, 52);
		let _la: number;
		try {
			this.state = 1239;
			switch (this._input.LA(1)) {
			case 100:
				_localctx = new InsertWriteContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1141;
				this.match(100);
				this.state = 1143;
				_la = this._input.LA(1);
				if (_la === 141) {
					{
					this.state = 1142;
					this.top();
					}
				}

				this.state = 1146;
				_la = this._input.LA(1);
				if (_la === 102) {
					{
					this.state = 1145;
					this.match(102);
					}
				}

				this.state = 1148;
				this.writeTarget();
				this.state = 1150;
				_la = this._input.LA(1);
				if (_la === 189) {
					{
					this.state = 1149;
					this.nameList();
					}
				}

				this.state = 1155;
				_la = this._input.LA(1);
				while (_la === 11) {
					{
					{
					this.state = 1152;
					this.output();
					}
					}
					this.state = 1157;
					_la = this._input.LA(1);
				}
				this.state = 1162;
				switch (this._input.LA(1)) {
				case 72:
				case 100:
				case 107:
				case 134:
				case 149:
				case 151:
				case 161:
				case 163:
					{
					this.state = 1158;
					this.query();
					}
					break;
				case 82:
				case 83:
					{
					this.state = 1159;
					this.execute();
					}
					break;
				case 71:
					{
					this.state = 1160;
					this.match(71);
					this.state = 1161;
					this.match(151);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 149:
				_localctx = new UpdateWriteContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1164;
				this.match(149);
				this.state = 1166;
				_la = this._input.LA(1);
				if (_la === 141) {
					{
					this.state = 1165;
					this.top();
					}
				}

				this.state = 1168;
				this.writeTarget();
				this.state = 1169;
				this.match(135);
				this.state = 1170;
				this.setClauses();
				this.state = 1174;
				_la = this._input.LA(1);
				while (_la === 11) {
					{
					{
					this.state = 1171;
					this.output();
					}
					}
					this.state = 1176;
					_la = this._input.LA(1);
				}
				this.state = 1178;
				_la = this._input.LA(1);
				if (_la === 89) {
					{
					this.state = 1177;
					this.from();
					}
				}

				this.state = 1181;
				_la = this._input.LA(1);
				if (_la === 155) {
					{
					this.state = 1180;
					this.writeFilter();
					}
				}

				this.state = 1184;
				_la = this._input.LA(1);
				if (_la === 116) {
					{
					this.state = 1183;
					this.queryOptions();
					}
				}

				}
				break;
			case 72:
				_localctx = new DeleteWriteContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1186;
				this.match(72);
				this.state = 1188;
				_la = this._input.LA(1);
				if (_la === 141) {
					{
					this.state = 1187;
					this.top();
					}
				}

				this.state = 1191;
				_la = this._input.LA(1);
				if (_la === 89) {
					{
					this.state = 1190;
					this.match(89);
					}
				}

				this.state = 1193;
				this.writeTarget();
				this.state = 1197;
				_la = this._input.LA(1);
				while (_la === 11) {
					{
					{
					this.state = 1194;
					this.output();
					}
					}
					this.state = 1199;
					_la = this._input.LA(1);
				}
				this.state = 1201;
				_la = this._input.LA(1);
				if (_la === 89) {
					{
					this.state = 1200;
					this.from();
					}
				}

				this.state = 1204;
				_la = this._input.LA(1);
				if (_la === 155) {
					{
					this.state = 1203;
					this.writeFilter();
					}
				}

				this.state = 1207;
				_la = this._input.LA(1);
				if (_la === 116) {
					{
					this.state = 1206;
					this.queryOptions();
					}
				}

				}
				break;
			case 107:
				_localctx = new MergeWriteContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1209;
				this.match(107);
				this.state = 1211;
				_la = this._input.LA(1);
				if (_la === 141) {
					{
					this.state = 1210;
					this.top();
					}
				}

				this.state = 1214;
				_la = this._input.LA(1);
				if (_la === 102) {
					{
					this.state = 1213;
					this.match(102);
					}
				}

				this.state = 1216;
				this.writeTarget();
				this.state = 1221;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 48 || _la === 187 || _la === 188) {
					{
					this.state = 1218;
					_la = this._input.LA(1);
					if (_la === 48) {
						{
						this.state = 1217;
						this.match(48);
						}
					}

					this.state = 1220;
					this.name();
					}
				}

				this.state = 1223;
				this.match(41);
				this.state = 1224;
				this.tableSource();
				this.state = 1226;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 1225;
					this.mergeClause();
					}
					}
					this.state = 1228;
					_la = this._input.LA(1);
				} while (_la === 154);
				this.state = 1233;
				_la = this._input.LA(1);
				while (_la === 11) {
					{
					{
					this.state = 1230;
					this.output();
					}
					}
					this.state = 1235;
					_la = this._input.LA(1);
				}
				this.state = 1237;
				_la = this._input.LA(1);
				if (_la === 116) {
					{
					this.state = 1236;
					this.queryOptions();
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
	public writeTarget(): WriteTargetContext {
		let _localctx: WriteTargetContext = new WriteTargetContext(this._ctx, this.state);
		this.enterRule(_localctx, 106, 53);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1243;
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
			case 187:
			case 188:
			case 197:
				{
				this.state = 1241;
				this.objectName();
				}
				break;
			case 186:
				{
				this.state = 1242;
				this.match(186);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1247;
			switch ( this.interpreter.adaptivePredict(this._input, 183, this._ctx) ) {
			case 1:
				{
				this.state = 1245;
				this.match(157);
				this.state = 1246;
				this.group();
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
	public setClauses(): SetClausesContext {
		let _localctx: SetClausesContext = new SetClausesContext(this._ctx, this.state);
		this.enterRule(_localctx, 108, 54);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1249;
			this.setClause();
			this.state = 1254;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 1250;
				this.match(193);
				this.state = 1251;
				this.setClause();
				}
				}
				this.state = 1256;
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
		this.enterRule(_localctx, 110, 55);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1257;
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
	public writeFilter(): WriteFilterContext {
		let _localctx: WriteFilterContext = new WriteFilterContext(this._ctx, this.state);
		this.enterRule(_localctx, 112, 56);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1259;
			this.match(155);
			this.state = 1264;
			switch (this._input.LA(1)) {
			case 67:
				{
				this.state = 1260;
				this.match(67);
				this.state = 1261;
				this.match(113);
				this.state = 1262;
				this.cursorName();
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
			case 28:
			case 29:
			case 32:
			case 34:
			case 38:
			case 39:
			case 40:
			case 56:
			case 71:
			case 84:
			case 111:
			case 112:
			case 161:
			case 165:
			case 182:
			case 183:
			case 184:
			case 185:
			case 186:
			case 187:
			case 188:
			case 189:
			case 191:
			case 201:
			case 202:
			case 203:
			case 204:
				{
				this.state = 1263;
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
	public output(): OutputContext {
		let _localctx: OutputContext = new OutputContext(this._ctx, this.state);
		this.enterRule(_localctx, 114, 57);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1266;
			this.match(11);
			this.state = 1267;
			this.selectItems();
			this.state = 1273;
			_la = this._input.LA(1);
			if (_la === 102) {
				{
				this.state = 1268;
				this.match(102);
				this.state = 1269;
				this.writeTarget();
				this.state = 1271;
				_la = this._input.LA(1);
				if (_la === 189) {
					{
					this.state = 1270;
					this.nameList();
					}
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
	public mergeClause(): MergeClauseContext {
		let _localctx: MergeClauseContext = new MergeClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 116, 58);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1275;
			this.match(154);
			this.state = 1277;
			_la = this._input.LA(1);
			if (_la === 111) {
				{
				this.state = 1276;
				this.match(111);
				}
			}

			this.state = 1279;
			this.match(5);
			this.state = 1282;
			_la = this._input.LA(1);
			if (_la === 54) {
				{
				this.state = 1280;
				this.match(54);
				this.state = 1281;
				this.match(187);
				}
			}

			this.state = 1286;
			_la = this._input.LA(1);
			if (_la === 46) {
				{
				this.state = 1284;
				this.match(46);
				this.state = 1285;
				this.expression();
				}
			}

			this.state = 1288;
			this.match(139);
			this.state = 1303;
			switch (this._input.LA(1)) {
			case 149:
				{
				this.state = 1289;
				this.match(149);
				this.state = 1290;
				this.match(135);
				this.state = 1291;
				this.setClauses();
				}
				break;
			case 72:
				{
				this.state = 1292;
				this.match(72);
				}
				break;
			case 100:
				{
				this.state = 1293;
				this.match(100);
				this.state = 1295;
				_la = this._input.LA(1);
				if (_la === 189) {
					{
					this.state = 1294;
					this.nameList();
					}
				}

				this.state = 1301;
				switch (this._input.LA(1)) {
				case 151:
					{
					this.state = 1297;
					this.match(151);
					this.state = 1298;
					this.valuesRow();
					}
					break;
				case 71:
					{
					this.state = 1299;
					this.match(71);
					this.state = 1300;
					this.match(151);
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
		this.enterRule(_localctx, 118, 59);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1305;
			this.match(186);
			this.state = 1307;
			_la = this._input.LA(1);
			if (_la === 48) {
				{
				this.state = 1306;
				this.match(48);
				}
			}

			this.state = 1316;
			switch (this._input.LA(1)) {
			case 137:
				{
				this.state = 1309;
				this.match(137);
				this.state = 1310;
				this.tableElements();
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
			case 68:
			case 108:
			case 187:
			case 188:
			case 197:
				{
				this.state = 1311;
				this.typeName();
				this.state = 1314;
				_la = this._input.LA(1);
				if (_la === 199) {
					{
					this.state = 1312;
					this.match(199);
					this.state = 1313;
					this.expression();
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
	public cursorDefinition(): CursorDefinitionContext {
		let _localctx: CursorDefinitionContext = new CursorDefinitionContext(this._ctx, this.state);
		this.enterRule(_localctx, 120, 60);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1318;
			this.match(68);
			this.state = 1322;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 187 || _la === 188) {
				{
				{
				this.state = 1319;
				this.name();
				}
				}
				this.state = 1324;
				_la = this._input.LA(1);
			}
			this.state = 1325;
			this.match(87);
			this.state = 1326;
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
	public cursorName(): CursorNameContext {
		let _localctx: CursorNameContext = new CursorNameContext(this._ctx, this.state);
		this.enterRule(_localctx, 122, 61);
		let _la: number;
		try {
			this.state = 1333;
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
			case 187:
			case 188:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1328;
				this.name();
				this.state = 1330;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 187 || _la === 188) {
					{
					this.state = 1329;
					this.name();
					}
				}

				}
				break;
			case 186:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1332;
				this.match(186);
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
	public setting(): SettingContext {
		let _localctx: SettingContext = new SettingContext(this._ctx, this.state);
		this.enterRule(_localctx, 124, 62);
		try {
			this.state = 1338;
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
			case 187:
			case 188:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1335;
				this.name();
				}
				break;
			case 143:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1336;
				this.match(143);
				}
				break;
			case 142:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1337;
				this.match(142);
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
	public settingValue(): SettingValueContext {
		let _localctx: SettingValueContext = new SettingValueContext(this._ctx, this.state);
		this.enterRule(_localctx, 126, 63);
		try {
			this.state = 1348;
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
			case 187:
			case 188:
			case 197:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1340;
				this.objectName();
				}
				break;
			case 114:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1341;
				this.match(114);
				}
				break;
			case 186:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1342;
				this.match(186);
				}
				break;
			case 202:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1343;
				this.match(202);
				}
				break;
			case 184:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1344;
				this.match(184);
				}
				break;
			case 182:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 1345;
				this.match(182);
				}
				break;
			case 183:
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 1346;
				this.match(183);
				}
				break;
			case 193:
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 1347;
				this.match(193);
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
	public execute(): ExecuteContext {
		let _localctx: ExecuteContext = new ExecuteContext(this._ctx, this.state);
		this.enterRule(_localctx, 128, 64);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1350;
			_la = this._input.LA(1);
			if (!(_la === 82 || _la === 83)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 1382;
			switch (this._input.LA(1)) {
			case 189:
				{
				this.state = 1351;
				this.match(189);
				this.state = 1352;
				this.expressions();
				this.state = 1353;
				this.match(190);
				this.state = 1358;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 1354;
					this.match(48);
					this.state = 1355;
					this.match(187);
					this.state = 1356;
					this.match(199);
					this.state = 1357;
					this.match(182);
					}
				}

				this.state = 1362;
				_la = this._input.LA(1);
				if (_la === 187) {
					{
					this.state = 1360;
					this.match(187);
					this.state = 1361;
					this.objectName();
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
			case 186:
			case 187:
			case 188:
			case 197:
				{
				this.state = 1366;
				switch ( this.interpreter.adaptivePredict(this._input, 204, this._ctx) ) {
				case 1:
					{
					this.state = 1364;
					_localctx._returnCode = this.match(186);
					this.state = 1365;
					this.match(199);
					}
					break;
				}
				this.state = 1370;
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
				case 187:
				case 188:
				case 197:
					{
					this.state = 1368;
					this.objectName();
					}
					break;
				case 186:
					{
					this.state = 1369;
					_localctx._procedureVariable = this.match(186);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1380;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 71 || _la === 112 || ((((_la - 182)) & ~0x1F) === 0 && ((1 << (_la - 182)) & ((1 << (182 - 182)) | (1 << (183 - 182)) | (1 << (184 - 182)) | (1 << (185 - 182)) | (1 << (186 - 182)) | (1 << (187 - 182)) | (1 << (188 - 182)) | (1 << (201 - 182)) | (1 << (202 - 182)) | (1 << (203 - 182)))) !== 0)) {
					{
					this.state = 1372;
					this.executeArgument();
					this.state = 1377;
					_la = this._input.LA(1);
					while (_la === 193) {
						{
						{
						this.state = 1373;
						this.match(193);
						this.state = 1374;
						this.executeArgument();
						}
						}
						this.state = 1379;
						_la = this._input.LA(1);
					}
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1393;
			switch ( this.interpreter.adaptivePredict(this._input, 210, this._ctx) ) {
			case 1:
				{
				this.state = 1384;
				this.match(157);
				this.state = 1385;
				this.executeOption();
				this.state = 1390;
				_la = this._input.LA(1);
				while (_la === 193) {
					{
					{
					this.state = 1386;
					this.match(193);
					this.state = 1387;
					this.executeOption();
					}
					}
					this.state = 1392;
					_la = this._input.LA(1);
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
	public executeArgument(): ExecuteArgumentContext {
		let _localctx: ExecuteArgumentContext = new ExecuteArgumentContext(this._ctx, this.state);
		this.enterRule(_localctx, 130, 65);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1397;
			switch ( this.interpreter.adaptivePredict(this._input, 211, this._ctx) ) {
			case 1:
				{
				this.state = 1395;
				_localctx._parameterName = this.match(186);
				this.state = 1396;
				this.match(199);
				}
				break;
			}
			this.state = 1405;
			switch (this._input.LA(1)) {
			case 71:
			case 112:
			case 182:
			case 183:
			case 184:
			case 185:
			case 201:
			case 202:
			case 203:
				{
				this.state = 1400;
				_la = this._input.LA(1);
				if (_la === 201 || _la === 202) {
					{
					this.state = 1399;
					_la = this._input.LA(1);
					if (!(_la === 201 || _la === 202)) {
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

				this.state = 1402;
				this.atom();
				}
				break;
			case 186:
				{
				this.state = 1403;
				_localctx._value = this.match(186);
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
			case 187:
			case 188:
				{
				this.state = 1404;
				this.name();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1408;
			_la = this._input.LA(1);
			if (_la === 10 || _la === 11) {
				{
				this.state = 1407;
				_la = this._input.LA(1);
				if (!(_la === 10 || _la === 11)) {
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
	public executeOption(): ExecuteOptionContext {
		let _localctx: ExecuteOptionContext = new ExecuteOptionContext(this._ctx, this.state);
		this.enterRule(_localctx, 132, 66);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1411;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 1410;
				this.match(187);
				}
				}
				this.state = 1413;
				_la = this._input.LA(1);
			} while (_la === 187);
			this.state = 1416;
			_la = this._input.LA(1);
			if (_la === 161 || _la === 189) {
				{
				this.state = 1415;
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
	public procedure(): ProcedureContext {
		let _localctx: ProcedureContext = new ProcedureContext(this._ctx, this.state);
		this.enterRule(_localctx, 134, 67);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1418;
			_la = this._input.LA(1);
			if (!(_la === 125 || _la === 126)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 1419;
			this.objectName();
			this.state = 1426;
			switch (this._input.LA(1)) {
			case 189:
				{
				this.state = 1420;
				this.match(189);
				this.state = 1422;
				_la = this._input.LA(1);
				if (_la === 186) {
					{
					this.state = 1421;
					this.parameters();
					}
				}

				this.state = 1424;
				this.match(190);
				}
				break;
			case 186:
				{
				this.state = 1425;
				this.parameters();
				}
				break;
			case 48:
			case 87:
			case 157:
				break;
			default:
				break;
			}
			this.state = 1429;
			_la = this._input.LA(1);
			if (_la === 157) {
				{
				this.state = 1428;
				this.moduleOptions();
				}
			}

			this.state = 1433;
			_la = this._input.LA(1);
			if (_la === 87) {
				{
				this.state = 1431;
				this.match(87);
				this.state = 1432;
				this.match(187);
				}
			}

			this.state = 1435;
			this.match(48);
			this.state = 1437;
			_la = this._input.LA(1);
			if (_la === 85) {
				{
				this.state = 1436;
				this.external();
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
	public functionHead(): FunctionHeadContext {
		let _localctx: FunctionHeadContext = new FunctionHeadContext(this._ctx, this.state);
		this.enterRule(_localctx, 136, 68);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1439;
			this.match(91);
			this.state = 1440;
			this.objectName();
			this.state = 1441;
			this.match(189);
			this.state = 1443;
			_la = this._input.LA(1);
			if (_la === 186) {
				{
				this.state = 1442;
				this.parameters();
				}
			}

			this.state = 1445;
			this.match(190);
			this.state = 1446;
			this.match(17);
			this.state = 1479;
			switch ( this.interpreter.adaptivePredict(this._input, 231, this._ctx) ) {
			case 1:
				{
				this.state = 1447;
				this.match(137);
				this.state = 1449;
				_la = this._input.LA(1);
				if (_la === 157) {
					{
					this.state = 1448;
					this.moduleOptions();
					}
				}

				this.state = 1452;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 1451;
					this.match(48);
					}
				}

				this.state = 1454;
				this.match(129);
				this.state = 1460;
				switch (this._input.LA(1)) {
				case 72:
				case 100:
				case 107:
				case 134:
				case 149:
				case 151:
				case 161:
				case 163:
					{
					this.state = 1455;
					this.query();
					}
					break;
				case 189:
					{
					this.state = 1456;
					this.match(189);
					this.state = 1457;
					this.query();
					this.state = 1458;
					this.match(190);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 2:
				{
				this.state = 1468;
				switch (this._input.LA(1)) {
				case 137:
				case 186:
					{
					this.state = 1463;
					_la = this._input.LA(1);
					if (_la === 186) {
						{
						this.state = 1462;
						this.match(186);
						}
					}

					this.state = 1465;
					this.match(137);
					this.state = 1466;
					this.tableElements();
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
				case 68:
				case 108:
				case 187:
				case 188:
				case 197:
					{
					this.state = 1467;
					this.typeName();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1471;
				_la = this._input.LA(1);
				if (_la === 157) {
					{
					this.state = 1470;
					this.moduleOptions();
					}
				}

				this.state = 1474;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 1473;
					this.match(48);
					}
				}

				this.state = 1477;
				_la = this._input.LA(1);
				if (_la === 85) {
					{
					this.state = 1476;
					this.external();
					}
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
	public parameters(): ParametersContext {
		let _localctx: ParametersContext = new ParametersContext(this._ctx, this.state);
		this.enterRule(_localctx, 138, 69);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1481;
			this.parameter();
			this.state = 1486;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 1482;
				this.match(193);
				this.state = 1483;
				this.parameter();
				}
				}
				this.state = 1488;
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
	public parameter(): ParameterContext {
		let _localctx: ParameterContext = new ParameterContext(this._ctx, this.state);
		this.enterRule(_localctx, 140, 70);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1489;
			this.match(186);
			this.state = 1491;
			_la = this._input.LA(1);
			if (_la === 48) {
				{
				this.state = 1490;
				this.match(48);
				}
			}

			this.state = 1493;
			this.typeName();
			this.state = 1498;
			_la = this._input.LA(1);
			if (_la === 111 || _la === 112) {
				{
				this.state = 1495;
				_la = this._input.LA(1);
				if (_la === 111) {
					{
					this.state = 1494;
					this.match(111);
					}
				}

				this.state = 1497;
				this.match(112);
				}
			}

			this.state = 1508;
			_la = this._input.LA(1);
			if (_la === 199) {
				{
				this.state = 1500;
				this.match(199);
				this.state = 1506;
				switch (this._input.LA(1)) {
				case 71:
				case 112:
				case 182:
				case 183:
				case 184:
				case 185:
				case 201:
				case 202:
				case 203:
					{
					this.state = 1502;
					_la = this._input.LA(1);
					if (_la === 201 || _la === 202) {
						{
						this.state = 1501;
						_la = this._input.LA(1);
						if (!(_la === 201 || _la === 202)) {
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

					this.state = 1504;
					this.atom();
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
				case 187:
				case 188:
					{
					this.state = 1505;
					this.name();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
			}

			this.state = 1513;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 10) | (1 << 11) | (1 << 16))) !== 0)) {
				{
				{
				this.state = 1510;
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 10) | (1 << 11) | (1 << 16))) !== 0))) {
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
				this.state = 1515;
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
	public moduleOptions(): ModuleOptionsContext {
		let _localctx: ModuleOptionsContext = new ModuleOptionsContext(this._ctx, this.state);
		this.enterRule(_localctx, 142, 71);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1516;
			this.match(157);
			this.state = 1517;
			this.moduleOption();
			this.state = 1522;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 1518;
				this.match(193);
				this.state = 1519;
				this.moduleOption();
				}
				}
				this.state = 1524;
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
	public moduleOption(): ModuleOptionContext {
		let _localctx: ModuleOptionContext = new ModuleOptionContext(this._ctx, this.state);
		this.enterRule(_localctx, 144, 72);
		let _la: number;
		try {
			this.state = 1544;
			switch ( this.interpreter.adaptivePredict(this._input, 244, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1525;
				_la = this._input.LA(1);
				if (!(_la === 82 || _la === 83)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1526;
				this.match(48);
				this.state = 1529;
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
				case 187:
				case 188:
					{
					this.state = 1527;
					this.name();
					}
					break;
				case 182:
					{
					this.state = 1528;
					this.match(182);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1534;
				switch (this._input.LA(1)) {
				case 17:
					{
					this.state = 1531;
					this.match(17);
					this.state = 1532;
					this.match(112);
					}
					break;
				case 187:
					{
					this.state = 1533;
					this.match(187);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1536;
				this.match(114);
				this.state = 1537;
				this.match(112);
				this.state = 1538;
				this.match(187);
				}
				break;

			case 3:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1539;
				this.match(187);
				this.state = 1542;
				_la = this._input.LA(1);
				if (_la === 199) {
					{
					this.state = 1540;
					this.match(199);
					this.state = 1541;
					_la = this._input.LA(1);
					if (!(_la === 114 || _la === 187)) {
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
	public external(): ExternalContext {
		let _localctx: ExternalContext = new ExternalContext(this._ctx, this.state);
		this.enterRule(_localctx, 146, 73);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1546;
			this.match(85);
			this.state = 1547;
			this.match(187);
			this.state = 1548;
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
	public trigger(): TriggerContext {
		let _localctx: TriggerContext = new TriggerContext(this._ctx, this.state);
		this.enterRule(_localctx, 148, 74);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1550;
			this.match(144);
			this.state = 1551;
			this.objectName();
			this.state = 1552;
			this.match(114);
			this.state = 1556;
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
			case 187:
			case 188:
			case 197:
				{
				this.state = 1553;
				this.objectName();
				}
				break;
			case 44:
				{
				this.state = 1554;
				this.match(44);
				this.state = 1555;
				this.match(187);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1559;
			_la = this._input.LA(1);
			if (_la === 157) {
				{
				this.state = 1558;
				this.moduleOptions();
				}
			}

			this.state = 1566;
			switch (this._input.LA(1)) {
			case 87:
				{
				this.state = 1561;
				this.match(87);
				}
				break;
			case 187:
				{
				this.state = 1562;
				this.match(187);
				this.state = 1564;
				_la = this._input.LA(1);
				if (_la === 113) {
					{
					this.state = 1563;
					this.match(113);
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1568;
			this.triggerEvent();
			this.state = 1573;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 1569;
				this.match(193);
				this.state = 1570;
				this.triggerEvent();
				}
				}
				this.state = 1575;
				_la = this._input.LA(1);
			}
			this.state = 1578;
			_la = this._input.LA(1);
			if (_la === 157) {
				{
				this.state = 1576;
				this.match(157);
				this.state = 1577;
				this.match(187);
				}
			}

			this.state = 1581;
			_la = this._input.LA(1);
			if (_la === 166) {
				{
				this.state = 1580;
				this.match(166);
				}
			}

			this.state = 1583;
			this.match(48);
			this.state = 1585;
			_la = this._input.LA(1);
			if (_la === 85) {
				{
				this.state = 1584;
				this.external();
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
	public triggerEvent(): TriggerEventContext {
		let _localctx: TriggerEventContext = new TriggerEventContext(this._ctx, this.state);
		this.enterRule(_localctx, 150, 75);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1587;
			_la = this._input.LA(1);
			if (!(_la === 72 || _la === 100 || _la === 149 || _la === 187)) {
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
	public view(): ViewContext {
		let _localctx: ViewContext = new ViewContext(this._ctx, this.state);
		this.enterRule(_localctx, 152, 76);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1589;
			this.match(152);
			this.state = 1590;
			this.objectName();
			this.state = 1592;
			_la = this._input.LA(1);
			if (_la === 189) {
				{
				this.state = 1591;
				this.nameList();
				}
			}

			this.state = 1595;
			_la = this._input.LA(1);
			if (_la === 157) {
				{
				this.state = 1594;
				this.moduleOptions();
				}
			}

			this.state = 1597;
			this.match(48);
			this.state = 1598;
			this.query();
			this.state = 1602;
			_la = this._input.LA(1);
			if (_la === 157) {
				{
				this.state = 1599;
				this.match(157);
				this.state = 1600;
				this.match(57);
				this.state = 1601;
				this.match(116);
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
	public definition(): DefinitionContext {
		let _localctx: DefinitionContext = new DefinitionContext(this._ctx, this.state);
		this.enterRule(_localctx, 154, 77);
		let _la: number;
		try {
			this.state = 1781;
			switch ( this.interpreter.adaptivePredict(this._input, 283, this._ctx) ) {
			case 1:
				_localctx = new CreateTableContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1604;
				this.match(65);
				this.state = 1605;
				this.match(137);
				this.state = 1606;
				this.objectName();
				this.state = 1619;
				switch (this._input.LA(1)) {
				case 189:
					{
					this.state = 1607;
					this.tableElements();
					this.state = 1611;
					_la = this._input.LA(1);
					while (_la === 114 || _la === 157 || _la === 187) {
						{
						{
						this.state = 1608;
						this.storage();
						}
						}
						this.state = 1613;
						_la = this._input.LA(1);
					}
					}
					break;
				case 157:
					{
					this.state = 1614;
					this.match(157);
					this.state = 1615;
					this.group();
					this.state = 1616;
					this.match(48);
					this.state = 1617;
					this.query();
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
				this.state = 1621;
				this.match(45);
				this.state = 1622;
				this.match(137);
				this.state = 1623;
				this.objectName();
				this.state = 1626;
				_la = this._input.LA(1);
				if (_la === 157) {
					{
					this.state = 1624;
					this.match(157);
					this.state = 1625;
					_la = this._input.LA(1);
					if (!(_la === 57 || _la === 109)) {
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

				this.state = 1628;
				this.tableAction();
				}
				break;

			case 3:
				_localctx = new CreateIndexContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1630;
				this.match(65);
				this.state = 1634;
				_la = this._input.LA(1);
				while (_la === 59 || _la === 110 || _la === 123 || _la === 147 || _la === 187) {
					{
					{
					this.state = 1631;
					this.indexKind();
					}
					}
					this.state = 1636;
					_la = this._input.LA(1);
				}
				this.state = 1637;
				this.match(98);
				this.state = 1638;
				this.name();
				this.state = 1639;
				this.match(114);
				this.state = 1640;
				this.objectName();
				this.state = 1641;
				this.indexBody();
				}
				break;

			case 4:
				_localctx = new SequenceDefinitionContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1643;
				_la = this._input.LA(1);
				if (!(_la === 45 || _la === 65)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1644;
				this.match(20);
				this.state = 1645;
				this.objectName();
				this.state = 1648;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 1646;
					this.match(48);
					this.state = 1647;
					this.typeName();
					}
				}

				this.state = 1653;
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 54 || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (157 - 157)) | (1 << (184 - 157)) | (1 << (187 - 157)) | (1 << (188 - 157)))) !== 0) || _la === 202) {
					{
					{
					this.state = 1650;
					this.sequenceWord();
					}
					}
					this.state = 1655;
					_la = this._input.LA(1);
				}
				}
				break;

			case 5:
				_localctx = new CreateSchemaContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1656;
				this.match(65);
				this.state = 1657;
				this.match(133);
				this.state = 1665;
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
				case 187:
				case 188:
					{
					this.state = 1658;
					this.name();
					this.state = 1661;
					_la = this._input.LA(1);
					if (_la === 50) {
						{
						this.state = 1659;
						this.match(50);
						this.state = 1660;
						this.name();
						}
					}

					}
					break;
				case 50:
					{
					this.state = 1663;
					this.match(50);
					this.state = 1664;
					this.name();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 6:
				_localctx = new CreateSynonymContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 1667;
				this.match(65);
				this.state = 1668;
				this.match(21);
				this.state = 1669;
				this.objectName();
				this.state = 1670;
				this.match(87);
				this.state = 1671;
				this.objectName();
				}
				break;

			case 7:
				_localctx = new CreateTypeContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 1673;
				this.match(65);
				this.state = 1674;
				this.match(23);
				this.state = 1675;
				this.objectName();
				this.state = 1693;
				switch (this._input.LA(1)) {
				case 89:
					{
					this.state = 1676;
					this.match(89);
					this.state = 1677;
					this.typeName();
					this.state = 1682;
					_la = this._input.LA(1);
					if (_la === 111 || _la === 112) {
						{
						this.state = 1679;
						_la = this._input.LA(1);
						if (_la === 111) {
							{
							this.state = 1678;
							this.match(111);
							}
						}

						this.state = 1681;
						this.match(112);
						}
					}

					}
					break;
				case 48:
					{
					this.state = 1684;
					this.match(48);
					this.state = 1685;
					this.match(137);
					this.state = 1686;
					this.tableElements();
					this.state = 1690;
					_la = this._input.LA(1);
					while (_la === 114 || _la === 157 || _la === 187) {
						{
						{
						this.state = 1687;
						this.storage();
						}
						}
						this.state = 1692;
						_la = this._input.LA(1);
					}
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 8:
				_localctx = new DropDefinitionContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 1695;
				this.match(77);
				this.state = 1696;
				this.droppedKind();
				this.state = 1699;
				_la = this._input.LA(1);
				if (_la === 96) {
					{
					this.state = 1697;
					this.match(96);
					this.state = 1698;
					this.match(84);
					}
				}

				this.state = 1701;
				this.dropTarget();
				this.state = 1706;
				_la = this._input.LA(1);
				while (_la === 193) {
					{
					{
					this.state = 1702;
					this.match(193);
					this.state = 1703;
					this.dropTarget();
					}
					}
					this.state = 1708;
					_la = this._input.LA(1);
				}
				this.state = 1711;
				_la = this._input.LA(1);
				if (_la === 157) {
					{
					this.state = 1709;
					this.match(157);
					this.state = 1710;
					this.group();
					}
				}

				}
				break;

			case 9:
				_localctx = new TruncateTableContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 1713;
				this.match(145);
				this.state = 1714;
				this.match(137);
				this.state = 1715;
				this.objectName();
				this.state = 1718;
				_la = this._input.LA(1);
				if (_la === 157) {
					{
					this.state = 1716;
					this.match(157);
					this.state = 1717;
					this.group();
					}
				}

				}
				break;

			case 10:
				_localctx = new PermissionContext(_localctx);
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 1720;
				_la = this._input.LA(1);
				if (!(_la === 73 || _la === 93 || _la === 130)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1721;
				this.privilege();
				this.state = 1726;
				_la = this._input.LA(1);
				while (_la === 193) {
					{
					{
					this.state = 1722;
					this.match(193);
					this.state = 1723;
					this.privilege();
					}
					}
					this.state = 1728;
					_la = this._input.LA(1);
				}
				this.state = 1741;
				_la = this._input.LA(1);
				if (_la === 114) {
					{
					this.state = 1729;
					this.match(114);
					this.state = 1735;
					switch ( this.interpreter.adaptivePredict(this._input, 274, this._ctx) ) {
					case 1:
						{
						this.state = 1732;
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
						case 187:
						case 188:
							{
							this.state = 1730;
							this.name();
							}
							break;
						case 133:
							{
							this.state = 1731;
							this.match(133);
							}
							break;
						default:
							throw new NoViableAltException(this);
						}
						this.state = 1734;
						this.match(195);
						}
						break;
					}
					this.state = 1737;
					this.objectName();
					this.state = 1739;
					_la = this._input.LA(1);
					if (_la === 189) {
						{
						this.state = 1738;
						this.nameList();
						}
					}

					}
				}

				this.state = 1743;
				_la = this._input.LA(1);
				if (!(_la === 89 || _la === 140)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1744;
				(_localctx as PermissionContext)._name = this.name();
				(_localctx as PermissionContext)._grantees.push((_localctx as PermissionContext)._name);
				this.state = 1749;
				_la = this._input.LA(1);
				while (_la === 193) {
					{
					{
					this.state = 1745;
					this.match(193);
					this.state = 1746;
					(_localctx as PermissionContext)._name = this.name();
					(_localctx as PermissionContext)._grantees.push((_localctx as PermissionContext)._name);
					}
					}
					this.state = 1751;
					_la = this._input.LA(1);
				}
				this.state = 1756;
				switch (this._input.LA(1)) {
				case 157:
					{
					this.state = 1752;
					this.match(157);
					this.state = 1753;
					this.match(93);
					this.state = 1754;
					this.match(116);
					}
					break;
				case 55:
					{
					this.state = 1755;
					this.match(55);
					}
					break;
				case TsqlParser.EOF:
				case 30:
				case 31:
				case 37:
				case 45:
				case 48:
				case 51:
				case 53:
				case 58:
				case 62:
				case 64:
				case 65:
				case 69:
				case 70:
				case 72:
				case 73:
				case 77:
				case 78:
				case 79:
				case 82:
				case 83:
				case 86:
				case 92:
				case 93:
				case 96:
				case 100:
				case 107:
				case 115:
				case 124:
				case 127:
				case 129:
				case 130:
				case 131:
				case 132:
				case 134:
				case 135:
				case 145:
				case 149:
				case 150:
				case 153:
				case 156:
				case 158:
				case 159:
				case 160:
				case 162:
				case 163:
				case 169:
				case 170:
				case 172:
				case 174:
				case 178:
				case 194:
					break;
				default:
					break;
				}
				this.state = 1760;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 1758;
					this.match(48);
					this.state = 1759;
					this.name();
					}
				}

				}
				break;

			case 11:
				_localctx = new SwitchTriggerContext(_localctx);
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 1762;
				_la = this._input.LA(1);
				if (!(_la === 30 || _la === 31)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1763;
				this.match(144);
				this.state = 1773;
				switch (this._input.LA(1)) {
				case 44:
					{
					this.state = 1764;
					this.match(44);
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
				case 187:
				case 188:
				case 197:
					{
					this.state = 1765;
					(_localctx as SwitchTriggerContext)._objectName = this.objectName();
					(_localctx as SwitchTriggerContext)._triggers.push((_localctx as SwitchTriggerContext)._objectName);
					this.state = 1770;
					_la = this._input.LA(1);
					while (_la === 193) {
						{
						{
						this.state = 1766;
						this.match(193);
						this.state = 1767;
						(_localctx as SwitchTriggerContext)._objectName = this.objectName();
						(_localctx as SwitchTriggerContext)._triggers.push((_localctx as SwitchTriggerContext)._objectName);
						}
						}
						this.state = 1772;
						_la = this._input.LA(1);
					}
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1775;
				this.match(114);
				this.state = 1779;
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
				case 187:
				case 188:
				case 197:
					{
					this.state = 1776;
					(_localctx as SwitchTriggerContext)._target = this.objectName();
					}
					break;
				case 44:
					{
					this.state = 1777;
					this.match(44);
					this.state = 1778;
					this.match(187);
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
	public droppedKind(): DroppedKindContext {
		let _localctx: DroppedKindContext = new DroppedKindContext(this._ctx, this.state);
		this.enterRule(_localctx, 156, 78);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1783;
			_la = this._input.LA(1);
			if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 20) | (1 << 21) | (1 << 23))) !== 0) || _la === 91 || _la === 98 || ((((_la - 125)) & ~0x1F) === 0 && ((1 << (_la - 125)) & ((1 << (125 - 125)) | (1 << (126 - 125)) | (1 << (133 - 125)) | (1 << (137 - 125)) | (1 << (144 - 125)) | (1 << (152 - 125)))) !== 0))) {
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
	public dropTarget(): DropTargetContext {
		let _localctx: DropTargetContext = new DropTargetContext(this._ctx, this.state);
		this.enterRule(_localctx, 158, 79);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1785;
			this.objectName();
			this.state = 1792;
			_la = this._input.LA(1);
			if (_la === 114) {
				{
				this.state = 1786;
				this.match(114);
				this.state = 1790;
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
				case 187:
				case 188:
				case 197:
					{
					this.state = 1787;
					this.objectName();
					}
					break;
				case 44:
					{
					this.state = 1788;
					this.match(44);
					this.state = 1789;
					this.match(187);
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
	public privilege(): PrivilegeContext {
		let _localctx: PrivilegeContext = new PrivilegeContext(this._ctx, this.state);
		this.enterRule(_localctx, 160, 80);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1795;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 1794;
				_la = this._input.LA(1);
				if (_la <= 0 || (_la === 89 || _la === 114 || _la === 140 || ((((_la - 189)) & ~0x1F) === 0 && ((1 << (_la - 189)) & ((1 << (189 - 189)) | (1 << (193 - 189)) | (1 << (194 - 189)))) !== 0))) {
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
				this.state = 1797;
				_la = this._input.LA(1);
			} while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (112 - 96)) | (1 << (113 - 96)) | (1 << (115 - 96)) | (1 << (116 - 96)) | (1 << (117 - 96)) | (1 << (118 - 96)) | (1 << (119 - 96)) | (1 << (120 - 96)) | (1 << (121 - 96)) | (1 << (122 - 96)) | (1 << (123 - 96)) | (1 << (124 - 96)) | (1 << (125 - 96)) | (1 << (126 - 96)) | (1 << (127 - 96)))) !== 0) || ((((_la - 128)) & ~0x1F) === 0 && ((1 << (_la - 128)) & ((1 << (128 - 128)) | (1 << (129 - 128)) | (1 << (130 - 128)) | (1 << (131 - 128)) | (1 << (132 - 128)) | (1 << (133 - 128)) | (1 << (134 - 128)) | (1 << (135 - 128)) | (1 << (136 - 128)) | (1 << (137 - 128)) | (1 << (138 - 128)) | (1 << (139 - 128)) | (1 << (141 - 128)) | (1 << (142 - 128)) | (1 << (143 - 128)) | (1 << (144 - 128)) | (1 << (145 - 128)) | (1 << (146 - 128)) | (1 << (147 - 128)) | (1 << (148 - 128)) | (1 << (149 - 128)) | (1 << (150 - 128)) | (1 << (151 - 128)) | (1 << (152 - 128)) | (1 << (153 - 128)) | (1 << (154 - 128)) | (1 << (155 - 128)) | (1 << (156 - 128)) | (1 << (157 - 128)) | (1 << (158 - 128)) | (1 << (159 - 128)))) !== 0) || ((((_la - 160)) & ~0x1F) === 0 && ((1 << (_la - 160)) & ((1 << (160 - 160)) | (1 << (161 - 160)) | (1 << (162 - 160)) | (1 << (163 - 160)) | (1 << (164 - 160)) | (1 << (165 - 160)) | (1 << (166 - 160)) | (1 << (167 - 160)) | (1 << (168 - 160)) | (1 << (169 - 160)) | (1 << (170 - 160)) | (1 << (171 - 160)) | (1 << (172 - 160)) | (1 << (173 - 160)) | (1 << (174 - 160)) | (1 << (175 - 160)) | (1 << (176 - 160)) | (1 << (177 - 160)) | (1 << (178 - 160)) | (1 << (179 - 160)) | (1 << (180 - 160)) | (1 << (181 - 160)) | (1 << (182 - 160)) | (1 << (183 - 160)) | (1 << (184 - 160)) | (1 << (185 - 160)) | (1 << (186 - 160)) | (1 << (187 - 160)) | (1 << (188 - 160)) | (1 << (190 - 160)) | (1 << (191 - 160)))) !== 0) || ((((_la - 192)) & ~0x1F) === 0 && ((1 << (_la - 192)) & ((1 << (192 - 192)) | (1 << (195 - 192)) | (1 << (196 - 192)) | (1 << (197 - 192)) | (1 << (198 - 192)) | (1 << (199 - 192)) | (1 << (200 - 192)) | (1 << (201 - 192)) | (1 << (202 - 192)) | (1 << (203 - 192)) | (1 << (204 - 192)) | (1 << (205 - 192)) | (1 << (206 - 192)) | (1 << (207 - 192)) | (1 << (208 - 192)))) !== 0));
			this.state = 1800;
			_la = this._input.LA(1);
			if (_la === 189) {
				{
				this.state = 1799;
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
	public sequenceWord(): SequenceWordContext {
		let _localctx: SequenceWordContext = new SequenceWordContext(this._ctx, this.state);
		this.enterRule(_localctx, 162, 81);
		try {
			this.state = 1807;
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
			case 187:
			case 188:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1802;
				this.name();
				}
				break;
			case 184:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1803;
				this.match(184);
				}
				break;
			case 202:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1804;
				this.match(202);
				}
				break;
			case 157:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1805;
				this.match(157);
				}
				break;
			case 54:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1806;
				this.match(54);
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
	public storage(): StorageContext {
		let _localctx: StorageContext = new StorageContext(this._ctx, this.state);
		this.enterRule(_localctx, 164, 82);
		let _la: number;
		try {
			this.state = 1829;
			switch (this._input.LA(1)) {
			case 114:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1809;
				this.match(114);
				this.state = 1812;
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
				case 187:
				case 188:
					{
					this.state = 1810;
					this.name();
					}
					break;
				case 123:
					{
					this.state = 1811;
					this.match(123);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1815;
				_la = this._input.LA(1);
				if (_la === 161 || _la === 189) {
					{
					this.state = 1814;
					this.group();
					}
				}

				}
				break;
			case 187:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1817;
				this.match(187);
				this.state = 1820;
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
				case 187:
				case 188:
					{
					this.state = 1818;
					this.name();
					}
					break;
				case 123:
					{
					this.state = 1819;
					this.match(123);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 157:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1822;
				this.match(157);
				this.state = 1827;
				switch (this._input.LA(1)) {
				case 161:
				case 189:
					{
					this.state = 1823;
					this.group();
					}
					break;
				case 187:
					{
					this.state = 1824;
					this.match(187);
					this.state = 1825;
					this.match(199);
					this.state = 1826;
					this.match(184);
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
	public tableElements(): TableElementsContext {
		let _localctx: TableElementsContext = new TableElementsContext(this._ctx, this.state);
		this.enterRule(_localctx, 166, 83);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1831;
			this.match(189);
			this.state = 1832;
			this.tableElement();
			this.state = 1839;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 1833;
				this.match(193);
				this.state = 1835;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & ((1 << (35 - 35)) | (1 << (57 - 35)) | (1 << (63 - 35)))) !== 0) || ((((_la - 71)) & ~0x1F) === 0 && ((1 << (_la - 71)) & ((1 << (71 - 71)) | (1 << (88 - 71)) | (1 << (98 - 71)))) !== 0) || ((((_la - 111)) & ~0x1F) === 0 && ((1 << (_la - 111)) & ((1 << (111 - 111)) | (1 << (112 - 111)) | (1 << (123 - 111)) | (1 << (128 - 111)))) !== 0) || _la === 147 || _la === 187 || _la === 188) {
					{
					this.state = 1834;
					this.tableElement();
					}
				}

				}
				}
				this.state = 1841;
				_la = this._input.LA(1);
			}
			this.state = 1842;
			this.match(190);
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
		this.enterRule(_localctx, 168, 84);
		let _la: number;
		try {
			this.state = 1854;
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
			case 187:
			case 188:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1844;
				this.column();
				}
				break;
			case 57:
			case 63:
			case 71:
			case 88:
			case 111:
			case 112:
			case 123:
			case 128:
			case 147:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1846;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 1845;
					this.constraint();
					}
					}
					this.state = 1848;
					_la = this._input.LA(1);
				} while (((((_la - 57)) & ~0x1F) === 0 && ((1 << (_la - 57)) & ((1 << (57 - 57)) | (1 << (63 - 57)) | (1 << (71 - 57)) | (1 << (88 - 57)))) !== 0) || ((((_la - 111)) & ~0x1F) === 0 && ((1 << (_la - 111)) & ((1 << (111 - 111)) | (1 << (112 - 111)) | (1 << (123 - 111)) | (1 << (128 - 111)))) !== 0) || _la === 147);
				}
				break;
			case 98:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1850;
				this.inlineIndex();
				}
				break;
			case 35:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1851;
				this.match(35);
				this.state = 1852;
				this.match(168);
				this.state = 1853;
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
	public column(): ColumnContext {
		let _localctx: ColumnContext = new ColumnContext(this._ctx, this.state);
		this.enterRule(_localctx, 170, 85);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1856;
			this.name();
			this.state = 1860;
			switch ( this.interpreter.adaptivePredict(this._input, 298, this._ctx) ) {
			case 1:
				{
				this.state = 1857;
				this.match(48);
				this.state = 1858;
				this.expression();
				}
				break;

			case 2:
				{
				this.state = 1859;
				this.typeName();
				}
				break;
			}
			this.state = 1865;
			_la = this._input.LA(1);
			while (_la === 3 || ((((_la - 57)) & ~0x1F) === 0 && ((1 << (_la - 57)) & ((1 << (57 - 57)) | (1 << (60 - 57)) | (1 << (63 - 57)) | (1 << (71 - 57)) | (1 << (88 - 57)))) !== 0) || ((((_la - 98)) & ~0x1F) === 0 && ((1 << (_la - 98)) & ((1 << (98 - 98)) | (1 << (111 - 98)) | (1 << (112 - 98)) | (1 << (123 - 98)) | (1 << (128 - 98)))) !== 0) || _la === 147 || _la === 166 || _la === 187) {
				{
				{
				this.state = 1862;
				this.columnClause();
				}
				}
				this.state = 1867;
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
	public columnClause(): ColumnClauseContext {
		let _localctx: ColumnClauseContext = new ColumnClauseContext(this._ctx, this.state);
		this.enterRule(_localctx, 172, 86);
		let _la: number;
		try {
			this.state = 1888;
			switch (this._input.LA(1)) {
			case 57:
			case 63:
			case 71:
			case 88:
			case 111:
			case 112:
			case 123:
			case 128:
			case 147:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1868;
				this.constraint();
				}
				break;
			case 98:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1869;
				this.inlineIndex();
				}
				break;
			case 60:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1870;
				this.match(60);
				this.state = 1871;
				this.name();
				}
				break;
			case 3:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1872;
				this.match(3);
				this.state = 1877;
				_la = this._input.LA(1);
				if (_la === 189) {
					{
					this.state = 1873;
					this.match(189);
					this.state = 1874;
					this.expressions();
					this.state = 1875;
					this.match(190);
					}
				}

				}
				break;
			case 166:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1879;
				this.match(166);
				}
				break;
			case 187:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 1880;
				this.match(187);
				this.state = 1886;
				switch (this._input.LA(1)) {
				case 157:
					{
					this.state = 1881;
					this.match(157);
					this.state = 1882;
					this.group();
					}
					break;
				case 48:
					{
					this.state = 1883;
					this.match(48);
					this.state = 1884;
					this.match(18);
					this.state = 1885;
					_la = this._input.LA(1);
					if (!(_la === 79 || _la === 187)) {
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
				case TsqlParser.EOF:
				case 3:
				case 30:
				case 31:
				case 37:
				case 45:
				case 51:
				case 53:
				case 57:
				case 58:
				case 60:
				case 62:
				case 63:
				case 64:
				case 65:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 77:
				case 78:
				case 79:
				case 82:
				case 83:
				case 86:
				case 88:
				case 92:
				case 93:
				case 96:
				case 98:
				case 100:
				case 107:
				case 111:
				case 112:
				case 115:
				case 123:
				case 124:
				case 127:
				case 128:
				case 129:
				case 130:
				case 131:
				case 132:
				case 134:
				case 135:
				case 145:
				case 147:
				case 149:
				case 150:
				case 153:
				case 156:
				case 158:
				case 159:
				case 160:
				case 162:
				case 163:
				case 166:
				case 169:
				case 170:
				case 172:
				case 174:
				case 178:
				case 187:
				case 190:
				case 193:
				case 194:
					break;
				default:
					break;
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
	public constraint(): ConstraintContext {
		let _localctx: ConstraintContext = new ConstraintContext(this._ctx, this.state);
		this.enterRule(_localctx, 174, 87);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1892;
			_la = this._input.LA(1);
			if (_la === 63) {
				{
				this.state = 1890;
				this.match(63);
				this.state = 1891;
				this.name();
				}
			}

			this.state = 1894;
			this.constraintRule();
			this.state = 1896;
			_la = this._input.LA(1);
			if (_la === 167) {
				{
				this.state = 1895;
				this.match(167);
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
	public constraintRule(): ConstraintRuleContext {
		let _localctx: ConstraintRuleContext = new ConstraintRuleContext(this._ctx, this.state);
		this.enterRule(_localctx, 176, 88);
		let _la: number;
		try {
			let _alt: number;
			this.state = 1955;
			switch (this._input.LA(1)) {
			case 111:
			case 112:
				_localctx = new NullRuleContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1899;
				_la = this._input.LA(1);
				if (_la === 111) {
					{
					this.state = 1898;
					this.match(111);
					}
				}

				this.state = 1901;
				this.match(112);
				}
				break;
			case 123:
			case 147:
				_localctx = new KeyRuleContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1905;
				switch (this._input.LA(1)) {
				case 123:
					{
					this.state = 1902;
					this.match(123);
					this.state = 1903;
					this.match(105);
					}
					break;
				case 147:
					{
					this.state = 1904;
					this.match(147);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1908;
				_la = this._input.LA(1);
				if (_la === 59 || _la === 110) {
					{
					this.state = 1907;
					_la = this._input.LA(1);
					if (!(_la === 59 || _la === 110)) {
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

				this.state = 1911;
				_la = this._input.LA(1);
				if (_la === 189) {
					{
					this.state = 1910;
					this.indexKeys();
					}
				}

				this.state = 1916;
				_la = this._input.LA(1);
				while (_la === 114 || _la === 157) {
					{
					{
					this.state = 1913;
					this.constraintStorage();
					}
					}
					this.state = 1918;
					_la = this._input.LA(1);
				}
				}
				break;
			case 57:
				_localctx = new CheckRuleContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1919;
				this.match(57);
				this.state = 1921;
				_la = this._input.LA(1);
				if (_la === 166) {
					{
					this.state = 1920;
					this.match(166);
					}
				}

				this.state = 1923;
				this.match(189);
				this.state = 1924;
				this.expression();
				this.state = 1925;
				this.match(190);
				}
				break;
			case 88:
			case 128:
				_localctx = new ForeignRuleContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1932;
				_la = this._input.LA(1);
				if (_la === 88) {
					{
					this.state = 1927;
					this.match(88);
					this.state = 1928;
					this.match(105);
					this.state = 1930;
					_la = this._input.LA(1);
					if (_la === 189) {
						{
						this.state = 1929;
						(_localctx as ForeignRuleContext)._columns = this.nameList();
						}
					}

					}
				}

				this.state = 1934;
				this.match(128);
				this.state = 1935;
				this.objectName();
				this.state = 1937;
				_la = this._input.LA(1);
				if (_la === 189) {
					{
					this.state = 1936;
					(_localctx as ForeignRuleContext)._referenced = this.nameList();
					}
				}

				this.state = 1942;
				_alt = this.interpreter.adaptivePredict(this._input, 314, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 1939;
						this.referentialAction();
						}
						}
					}
					this.state = 1944;
					_alt = this.interpreter.adaptivePredict(this._input, 314, this._ctx);
				}
				}
				break;
			case 71:
				_localctx = new DefaultRuleContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1945;
				this.match(71);
				this.state = 1946;
				this.defaultValue();
				this.state = 1949;
				_la = this._input.LA(1);
				if (_la === 87) {
					{
					this.state = 1947;
					this.match(87);
					this.state = 1948;
					this.name();
					}
				}

				this.state = 1953;
				_la = this._input.LA(1);
				if (_la === 157) {
					{
					this.state = 1951;
					this.match(157);
					this.state = 1952;
					this.match(151);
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
	public defaultValue(): DefaultValueContext {
		let _localctx: DefaultValueContext = new DefaultValueContext(this._ctx, this.state);
		this.enterRule(_localctx, 178, 89);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1957;
			this.term();
			this.state = 1962;
			_la = this._input.LA(1);
			while (((((_la - 201)) & ~0x1F) === 0 && ((1 << (_la - 201)) & ((1 << (201 - 201)) | (1 << (202 - 201)) | (1 << (203 - 201)) | (1 << (205 - 201)))) !== 0)) {
				{
				{
				this.state = 1958;
				_localctx.__tset4059 = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 201)) & ~0x1F) === 0 && ((1 << (_la - 201)) & ((1 << (201 - 201)) | (1 << (202 - 201)) | (1 << (203 - 201)) | (1 << (205 - 201)))) !== 0))) {
					_localctx.__tset4059 = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				_localctx._operators.push(_localctx.__tset4059);
				this.state = 1959;
				this.term();
				}
				}
				this.state = 1964;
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
	public constraintStorage(): ConstraintStorageContext {
		let _localctx: ConstraintStorageContext = new ConstraintStorageContext(this._ctx, this.state);
		this.enterRule(_localctx, 180, 90);
		let _la: number;
		try {
			this.state = 1980;
			switch (this._input.LA(1)) {
			case 114:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1965;
				this.match(114);
				this.state = 1968;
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
				case 187:
				case 188:
					{
					this.state = 1966;
					this.name();
					}
					break;
				case 123:
					{
					this.state = 1967;
					this.match(123);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1971;
				_la = this._input.LA(1);
				if (_la === 161 || _la === 189) {
					{
					this.state = 1970;
					this.group();
					}
				}

				}
				break;
			case 157:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1973;
				this.match(157);
				this.state = 1978;
				switch (this._input.LA(1)) {
				case 161:
				case 189:
					{
					this.state = 1974;
					this.group();
					}
					break;
				case 187:
					{
					this.state = 1975;
					this.match(187);
					this.state = 1976;
					this.match(199);
					this.state = 1977;
					this.match(184);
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
	public referentialAction(): ReferentialActionContext {
		let _localctx: ReferentialActionContext = new ReferentialActionContext(this._ctx, this.state);
		this.enterRule(_localctx, 182, 91);
		let _la: number;
		try {
			this.state = 1992;
			switch (this._input.LA(1)) {
			case 114:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1982;
				this.match(114);
				this.state = 1983;
				_la = this._input.LA(1);
				if (!(_la === 72 || _la === 149)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1989;
				switch (this._input.LA(1)) {
				case 55:
					{
					this.state = 1984;
					this.match(55);
					}
					break;
				case 7:
					{
					this.state = 1985;
					this.match(7);
					this.state = 1986;
					this.match(187);
					}
					break;
				case 135:
					{
					this.state = 1987;
					this.match(135);
					this.state = 1988;
					_la = this._input.LA(1);
					if (!(_la === 71 || _la === 112)) {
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
				break;
			case 166:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1991;
				this.match(166);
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
	public inlineIndex(): InlineIndexContext {
		let _localctx: InlineIndexContext = new InlineIndexContext(this._ctx, this.state);
		this.enterRule(_localctx, 184, 92);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1994;
			this.match(98);
			this.state = 1995;
			this.name();
			this.state = 1999;
			_alt = this.interpreter.adaptivePredict(this._input, 325, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 1996;
					_la = this._input.LA(1);
					if (!(_la === 59 || _la === 110 || _la === 147 || _la === 187)) {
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
				this.state = 2001;
				_alt = this.interpreter.adaptivePredict(this._input, 325, this._ctx);
			}
			this.state = 2003;
			_la = this._input.LA(1);
			if (_la === 189) {
				{
				this.state = 2002;
				this.indexKeys();
				}
			}

			this.state = 2007;
			_la = this._input.LA(1);
			if (_la === 4) {
				{
				this.state = 2005;
				this.match(4);
				this.state = 2006;
				this.nameList();
				}
			}

			this.state = 2011;
			_la = this._input.LA(1);
			if (_la === 155) {
				{
				this.state = 2009;
				this.match(155);
				this.state = 2010;
				this.expression();
				}
			}

			this.state = 2016;
			_la = this._input.LA(1);
			while (_la === 114 || _la === 157) {
				{
				{
				this.state = 2013;
				this.constraintStorage();
				}
				}
				this.state = 2018;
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
	public indexKind(): IndexKindContext {
		let _localctx: IndexKindContext = new IndexKindContext(this._ctx, this.state);
		this.enterRule(_localctx, 186, 93);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2019;
			_la = this._input.LA(1);
			if (!(_la === 59 || _la === 110 || _la === 123 || _la === 147 || _la === 187)) {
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
	public indexKeys(): IndexKeysContext {
		let _localctx: IndexKeysContext = new IndexKeysContext(this._ctx, this.state);
		this.enterRule(_localctx, 188, 94);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2021;
			this.match(189);
			this.state = 2022;
			this.orderItem();
			this.state = 2027;
			_la = this._input.LA(1);
			while (_la === 193) {
				{
				{
				this.state = 2023;
				this.match(193);
				this.state = 2024;
				this.orderItem();
				}
				}
				this.state = 2029;
				_la = this._input.LA(1);
			}
			this.state = 2030;
			this.match(190);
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
	public indexBody(): IndexBodyContext {
		let _localctx: IndexBodyContext = new IndexBodyContext(this._ctx, this.state);
		this.enterRule(_localctx, 190, 95);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 2033;
			_la = this._input.LA(1);
			if (_la === 189) {
				{
				this.state = 2032;
				this.indexKeys();
				}
			}

			this.state = 2037;
			_la = this._input.LA(1);
			if (_la === 4) {
				{
				this.state = 2035;
				this.match(4);
				this.state = 2036;
				this.nameList();
				}
			}

			this.state = 2041;
			_la = this._input.LA(1);
			if (_la === 155) {
				{
				this.state = 2039;
				this.match(155);
				this.state = 2040;
				this.expression();
				}
			}

			this.state = 2053;
			_la = this._input.LA(1);
			if (_la === 41) {
				{
				this.state = 2043;
				this.match(41);
				this.state = 2044;
				this.match(187);
				this.state = 2051;
				_la = this._input.LA(1);
				if (_la === 98) {
					{
					this.state = 2045;
					this.match(98);
					this.state = 2046;
					this.name();
					this.state = 2049;
					_la = this._input.LA(1);
					if (_la === 87) {
						{
						this.state = 2047;
						this.match(87);
						this.state = 2048;
						this.name();
						}
					}

					}
				}

				}
			}

			this.state = 2064;
			_la = this._input.LA(1);
			while (_la === 114 || _la === 157 || _la === 193) {
				{
				this.state = 2062;
				switch ( this.interpreter.adaptivePredict(this._input, 337, this._ctx) ) {
				case 1:
					{
					this.state = 2055;
					this.constraintStorage();
					}
					break;

				case 2:
					{
					this.state = 2056;
					_la = this._input.LA(1);
					if (!(_la === 157 || _la === 193)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 2057;
					this.match(187);
					}
					break;

				case 3:
					{
					this.state = 2058;
					this.match(193);
					this.state = 2059;
					this.match(187);
					this.state = 2060;
					this.match(199);
					this.state = 2061;
					this.match(184);
					}
					break;
				}
				}
				this.state = 2066;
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
	public tableAction(): TableActionContext {
		let _localctx: TableActionContext = new TableActionContext(this._ctx, this.state);
		this.enterRule(_localctx, 192, 96);
		let _la: number;
		try {
			this.state = 2141;
			switch (this._input.LA(1)) {
			case 43:
				_localctx = new AddActionContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2067;
				this.match(43);
				this.state = 2068;
				this.tableElement();
				this.state = 2073;
				_la = this._input.LA(1);
				while (_la === 193) {
					{
					{
					this.state = 2069;
					this.match(193);
					this.state = 2070;
					this.tableElement();
					}
					}
					this.state = 2075;
					_la = this._input.LA(1);
				}
				}
				break;
			case 45:
				_localctx = new AlterActionContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2076;
				this.match(45);
				this.state = 2077;
				this.match(61);
				this.state = 2078;
				this.name();
				this.state = 2092;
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
				case 68:
				case 108:
				case 187:
				case 188:
				case 197:
					{
					this.state = 2079;
					this.typeName();
					this.state = 2083;
					_la = this._input.LA(1);
					while (_la === 3 || ((((_la - 57)) & ~0x1F) === 0 && ((1 << (_la - 57)) & ((1 << (57 - 57)) | (1 << (60 - 57)) | (1 << (63 - 57)) | (1 << (71 - 57)) | (1 << (88 - 57)))) !== 0) || ((((_la - 98)) & ~0x1F) === 0 && ((1 << (_la - 98)) & ((1 << (98 - 98)) | (1 << (111 - 98)) | (1 << (112 - 98)) | (1 << (123 - 98)) | (1 << (128 - 98)))) !== 0) || _la === 147 || _la === 166 || _la === 187) {
						{
						{
						this.state = 2080;
						this.columnClause();
						}
						}
						this.state = 2085;
						_la = this._input.LA(1);
					}
					}
					break;
				case 43:
				case 77:
					{
					this.state = 2086;
					_la = this._input.LA(1);
					if (!(_la === 43 || _la === 77)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 2087;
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
					this.state = 2090;
					_la = this._input.LA(1);
					if (_la === 157) {
						{
						this.state = 2088;
						this.match(157);
						this.state = 2089;
						this.group();
						}
					}

					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 77:
				_localctx = new DropActionContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 2094;
				this.match(77);
				this.state = 2095;
				this.droppedElement();
				this.state = 2100;
				_la = this._input.LA(1);
				while (_la === 193) {
					{
					{
					this.state = 2096;
					this.match(193);
					this.state = 2097;
					this.droppedElement();
					}
					}
					this.state = 2102;
					_la = this._input.LA(1);
				}
				}
				break;
			case 30:
			case 31:
			case 57:
			case 109:
				_localctx = new SwitchActionContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 2107;
				switch (this._input.LA(1)) {
				case 57:
				case 109:
					{
					this.state = 2103;
					_la = this._input.LA(1);
					if (!(_la === 57 || _la === 109)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 2104;
					this.match(63);
					}
					break;
				case 30:
				case 31:
					{
					this.state = 2105;
					_la = this._input.LA(1);
					if (!(_la === 30 || _la === 31)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 2106;
					this.match(144);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 2118;
				switch (this._input.LA(1)) {
				case 44:
					{
					this.state = 2109;
					this.match(44);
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
				case 187:
				case 188:
					{
					this.state = 2110;
					this.name();
					this.state = 2115;
					_la = this._input.LA(1);
					while (_la === 193) {
						{
						{
						this.state = 2111;
						this.match(193);
						this.state = 2112;
						this.name();
						}
						}
						this.state = 2117;
						_la = this._input.LA(1);
					}
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 135:
			case 187:
				_localctx = new OtherActionContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 2139;
				switch (this._input.LA(1)) {
				case 135:
					{
					this.state = 2120;
					this.match(135);
					this.state = 2121;
					this.group();
					}
					break;
				case 187:
					{
					this.state = 2122;
					this.match(187);
					this.state = 2132;
					_la = this._input.LA(1);
					while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 44 || _la === 140 || ((((_la - 184)) & ~0x1F) === 0 && ((1 << (_la - 184)) & ((1 << (184 - 184)) | (1 << (186 - 184)) | (1 << (187 - 184)) | (1 << (188 - 184)) | (1 << (197 - 184)) | (1 << (199 - 184)))) !== 0)) {
						{
						this.state = 2130;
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
						case 187:
						case 188:
							{
							this.state = 2123;
							this.name();
							}
							break;
						case 184:
							{
							this.state = 2124;
							this.match(184);
							}
							break;
						case 186:
							{
							this.state = 2125;
							this.match(186);
							}
							break;
						case 140:
							{
							this.state = 2126;
							this.match(140);
							}
							break;
						case 199:
							{
							this.state = 2127;
							this.match(199);
							}
							break;
						case 44:
							{
							this.state = 2128;
							this.match(44);
							}
							break;
						case 197:
							{
							this.state = 2129;
							this.match(197);
							}
							break;
						default:
							throw new NoViableAltException(this);
						}
						}
						this.state = 2134;
						_la = this._input.LA(1);
					}
					this.state = 2137;
					_la = this._input.LA(1);
					if (_la === 157) {
						{
						this.state = 2135;
						this.match(157);
						this.state = 2136;
						this.group();
						}
					}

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
	public droppedElement(): DroppedElementContext {
		let _localctx: DroppedElementContext = new DroppedElementContext(this._ctx, this.state);
		this.enterRule(_localctx, 194, 97);
		let _la: number;
		try {
			this.state = 2157;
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
			case 61:
			case 63:
			case 96:
			case 187:
			case 188:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2144;
				_la = this._input.LA(1);
				if (_la === 61 || _la === 63) {
					{
					this.state = 2143;
					_la = this._input.LA(1);
					if (!(_la === 61 || _la === 63)) {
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

				this.state = 2148;
				_la = this._input.LA(1);
				if (_la === 96) {
					{
					this.state = 2146;
					this.match(96);
					this.state = 2147;
					this.match(84);
					}
				}

				this.state = 2150;
				this.name();
				this.state = 2153;
				_la = this._input.LA(1);
				if (_la === 157) {
					{
					this.state = 2151;
					this.match(157);
					this.state = 2152;
					this.group();
					}
				}

				}
				break;
			case 35:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2155;
				this.match(35);
				this.state = 2156;
				this.match(168);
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

	private static readonly _serializedATNSegments: number = 5;
	private static readonly _serializedATNSegment0: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03\xD2\u0872\x04" +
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
		"`\x04a\ta\x04b\tb\x04c\tc\x03\x02\x03\x02\x03\x02\x03\x03\x03\x03\x07" +
		"\x03\xCC\n\x03\f\x03\x0E\x03\xCF\v\x03\x03\x04\x03\x04\x03\x04\x03\x04" +
		"\x03\x04\x03\x04\x03\x04\x03\x04\x07\x04\xD9\n\x04\f\x04\x0E\x04\xDC\v" +
		"\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x05" +
		"\x04\xE6\n\x04\x03\x04\x03\x04\x03\x04\x03\x04\x07\x04\xEC\n\x04\f\x04" +
		"\x0E\x04\xEF\v\x04\x03\x04\x03\x04\x03\x04\x05\x04\xF4\n\x04\x03\x04\x03" +
		"\x04\x03\x04\x03\x04\x03\x04\x03\x04\x07\x04\xFC\n\x04\f\x04\x0E\x04\xFF" +
		"\v\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x07\x04\u0107\n" +
		"\x04\f\x04\x0E\x04\u010A\v\x04\x03\x04\x03\x04\x07\x04\u010E\n\x04\f\x04" +
		"\x0E\x04\u0111\v\x04\x03\x04\x03\x04\x05\x04\u0115\n\x04\x03\x04\x03\x04" +
		"\x03\x04\x03\x04\x03\x04\x05\x04\u011C\n\x04\x03\x04\x06\x04\u011F\n\x04" +
		"\r\x04\x0E\x04\u0120\x05\x04\u0123\n\x04\x03\x04\x03\x04\x03\x04\x03\x04" +
		"\x07\x04\u0129\n\x04\f\x04\x0E\x04\u012C\v\x04\x03\x04\x07\x04\u012F\n" +
		"\x04\f\x04\x0E\x04\u0132\v\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04" +
		"\x05\x04\u0139\n\x04\x03\x04\x03\x04\x03\x04\x05\x04\u013E\n\x04\x03\x04" +
		"\x03\x04\x03\x04\x03\x04\x05\x04\u0144\n\x04\x03\x04\x03\x04\x03\x04\x03" +
		"\x04\x03\x04\x03\x04\x03\x04\x03\x04\x07\x04\u014E\n\x04\f\x04\x0E\x04" +
		"\u0151\v\x04\x05\x04\u0153\n\x04\x03\x04\x03\x04\x03\x04\x05\x04\u0158" +
		"\n\x04\x03\x04\x03\x04\x05\x04\u015C\n\x04\x03\x04\x05\x04\u015F\n\x04" +
		"\x03\x04\x03\x04\x03\x04\x05\x04\u0164\n\x04\x03\x04\x03\x04\x03\x04\x05" +
		"\x04\u0169\n\x04\x05\x04\u016B\n\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03" +
		"\x04\x05\x04\u0172\n\x04\x05\x04\u0174\n\x04\x03\x04\x03\x04\x05\x04\u0178" +
		"\n\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x05\x04\u017F\n\x04\x03" +
		"\x04\x03\x04\x03\x04\x05\x04\u0184\n\x04\x03\x04\x03\x04\x03\x04\x03\x04" +
		"\x03\x04\x07\x04\u018B\n\x04\f\x04\x0E\x04\u018E\v\x04\x05\x04\u0190\n" +
		"\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03" +
		"\x04\x03\x04\x07\x04\u019C\n\x04\f\x04\x0E\x04\u019F\v\x04\x03\x04\x03" +
		"\x04\x03\x04\x03\x04\x03\x04\x05\x04\u01A6\n\x04\x03\x04\x05\x04\u01A9" +
		"\n\x04\x03\x04\x03\x04\x03\x04\x03\x04\x05\x04\u01AF\n\x04\x03\x04\x03" +
		"\x04\x05\x04\u01B3\n\x04\x03\x05\x03\x05\x03\x06\x07\x06\u01B8\n\x06\f" +
		"\x06\x0E\x06\u01BB\v\x06\x03\x06\x03\x06\x06\x06\u01BF\n\x06\r\x06\x0E" +
		"\x06\u01C0\x03\x06\x07\x06\u01C4\n\x06\f\x06\x0E\x06\u01C7\v\x06\x03\x07" +
		"\x03\x07\x03\x07\x03\x07\x07\x07\u01CD\n\x07\f\x07\x0E\x07\u01D0\v\x07" +
		"\x03\x07\x03\x07\x03\b\x05\b\u01D5\n\b\x03\b\x03\b\x05\b\u01D9\n\b\x03" +
		"\b\x05\b\u01DC\n\b\x03\b\x03\b\x03\b\x03\b\x07\b\u01E2\n\b\f\b\x0E\b\u01E5" +
		"\v\b\x03\b\x03\b\x05\b\u01E9\n\b\x03\t\x03\t\x06\t\u01ED\n\t\r\t\x0E\t" +
		"\u01EE\x05\t\u01F1\n\t\x03\n\x03\n\x03\n\x07\n\u01F6\n\n\f\n\x0E\n\u01F9" +
		"\v\n\x03\n\x03\n\x03\v\x03\v\x03\v\x03\v\x03\v\x07\v\u0202\n\v\f\v\x0E" +
		"\v\u0205\v\v\x03\f\x03\f\x03\f\x07\f\u020A\n\f\f\f\x0E\f\u020D\v\f\x03" +
		"\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x05\r\u021A" +
		"\n\r\x03\r\x05\r\u021D\n\r\x03\r\x03\r\x03\r\x05\r\u0222\n\r\x03\r\x03" +
		"\r\x03\r\x03\r\x03\r\x05\r\u0229\n\r\x03\x0E\x03\x0E\x05\x0E\u022D\n\x0E" +
		"\x03\x0E\x03\x0E\x03\x0F\x07\x0F\u0232\n\x0F\f\x0F\x0E\x0F\u0235\v\x0F" +
		"\x03\x0F\x03\x0F\x03\x0F\x07\x0F\u023A\n\x0F\f\x0F\x0E\x0F\u023D\v\x0F" +
		"\x05\x0F\u023F\n\x0F\x03\x10\x03\x10\x03\x11\x03\x11\x03\x11\x03\x11\x05" +
		"\x11\u0247\n\x11\x03\x11\x03\x11\x05\x11\u024B\n\x11\x03\x11\x03\x11\x03" +
		"\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x05\x11\u0255\n\x11\x03\x11" +
		"\x03\x11\x03\x11\x03\x11\x03\x11\x06\x11\u025C\n\x11\r\x11\x0E\x11\u025D" +
		"\x03\x11\x03\x11\x05\x11\u0262\n\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03" +
		"\x11\x03\x11\x03\x11\x03\x11\x03\x11\x05\x11\u026D\n\x11\x03\x11\x03\x11" +
		"\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x06\x11\u0276\n\x11\r\x11\x0E" +
		"\x11\u0277\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03" +
		"\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x05\x11\u0289" +
		"\n\x11\x03\x12\x06\x12\u028C\n\x12\r\x12\x0E\x12\u028D\x03\x12\x05\x12" +
		"\u0291\n\x12\x03\x12\x03\x12\x05\x12\u0295\n\x12\x03\x12\x03\x12\x03\x12" +
		"\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x05\x12" +
		"\u02A2\n\x12\x05\x12\u02A4\n\x12\x03\x13\x03\x13\x03\x13\x03\x13\x03\x13" +
		"\x05\x13\u02AB\n\x13\x05\x13\u02AD\n\x13\x03\x13\x03\x13\x03\x13\x03\x13" +
		"\x07\x13\u02B3\n\x13\f\x13\x0E\x13\u02B6\v\x13\x03\x13\x05\x13\u02B9\n" +
		"\x13\x05\x13\u02BB\n\x13\x03\x13\x03\x13\x03\x13\x05\x13\u02C0\n\x13\x03" +
		"\x13\x03\x13\x03\x14\x03\x14\x03\x14\x05\x14\u02C7\n\x14\x03\x14\x03\x14" +
		"\x03\x14\x05\x14\u02CC\n\x14\x03\x14\x05\x14\u02CF\n\x14\x03\x14\x05\x14" +
		"\u02D2\n\x14\x03\x14\x03\x14\x03\x15\x03\x15\x03\x15\x03\x15\x03\x16\x03" +
		"\x16\x03\x16\x03\x16\x03\x16\x05\x16\u02DF\n\x16\x03\x16\x03\x16\x03\x17" +
		"\x03\x17\x03\x17\x03\x17\x05\x17\u02E7\n\x17\x03\x18\x03\x18\x03\x18\x03" +
		"\x18\x03\x18\x07\x18\u02EE\n\x18\f\x18\x0E\x18\u02F1\v\x18\x03\x19\x03" +
		"\x19\x05\x19\u02F5\n\x19\x03\x1A\x05\x1A\u02F8\n\x1A\x03\x1A\x03\x1A\x03" +
		"\x1A\x05\x1A\u02FD\n\x1A\x03\x1B\x03\x1B\x03\x1B\x03\x1B\x07\x1B\u0303" +
		"\n\x1B\f\x1B\x0E\x1B\u0306\v\x1B\x03\x1C\x03\x1C\x05\x1C\u030A\n\x1C\x03" +
		"\x1C\x03\x1C\x03\x1C\x03\x1C\x03\x1C\x03\x1C\x05\x1C\u0312\n\x1C\x03\x1C" +
		"\x03\x1C\x03\x1C\x03\x1C\x07\x1C\u0318\n\x1C\f\x1C\x0E\x1C\u031B\v\x1C" +
		"\x03\x1C\x03\x1C\x05\x1C\u031F\n\x1C\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03" +
		"\x1D\x05\x1D\u0326\n\x1D\x03\x1E\x03\x1E\x03\x1E\x03\x1E\x07\x1E\u032C" +
		"\n\x1E\f\x1E\x0E\x1E\u032F\v\x1E\x03\x1E\x03\x1E\x03\x1F\x03\x1F\x03\x1F" +
		"\x03\x1F\x03\x1F\x05\x1F\u0338\n\x1F\x05\x1F\u033A\n\x1F\x05\x1F\u033C" +
		"\n\x1F\x03\x1F\x05\x1F\u033F\n\x1F\x03\x1F\x05\x1F\u0342\n\x1F\x03 \x03" +
		" \x03 \x03 \x03 \x03 \x03!\x03!\x03!\x03!\x03!\x07!\u034F\n!\f!\x0E!\u0352" +
		"\v!\x03!\x03!\x03!\x03!\x03!\x03!\x07!\u035A\n!\f!\x0E!\u035D\v!\x05!" +
		"\u035F\n!\x05!\u0361\n!\x03\"\x03\"\x03\"\x03\"\x03\"\x05\"\u0368\n\"" +
		"\x03#\x03#\x03#\x03$\x03$\x05$\u036F\n$\x03%\x03%\x05%\u0373\n%\x03%\x03" +
		"%\x05%\u0377\n%\x03&\x03&\x05&\u037B\n&\x03&\x05&\u037E\n&\x03&\x03&\x03" +
		"&\x05&\u0383\n&\x03&\x05&\u0386\n&\x03&\x03&\x05&\u038A\n&\x03&\x03&\x03" +
		"&\x05&\u038F\n&\x03&\x03&\x03&\x05&\u0394\n&\x05&\u0396\n&\x03&\x03&\x05" +
		"&\u039A\n&\x03&\x03&\x03&\x03&\x03&\x03&\x03&\x03&\x03&\x07&\u03A5\n&" +
		"\f&\x0E&\u03A8\v&\x05&\u03AA\n&\x03\'\x03\'\x03\'\x03\'\x03\'\x03\'\x03" +
		"\'\x03\'\x05\'\u03B4\n\'\x03\'\x05\'\u03B7\n\'\x03\'\x03\'\x05\'\u03BB" +
		"\n\'\x03(\x03(\x03(\x07(\u03C0\n(\f(\x0E(\u03C3\v(\x03)\x03)\x05)\u03C7" +
		"\n)\x03)\x03)\x05)\u03CB\n)\x05)\u03CD\n)\x03*\x03*\x03*\x03*\x07*\u03D3" +
		"\n*\f*\x0E*\u03D6\v*\x03+\x03+\x03+\x03+\x03,\x03,\x03,\x03,\x07,\u03E0" +
		"\n,\f,\x0E,\u03E3\v,\x03-\x03-\x03-\x03-\x03-\x07-\u03EA\n-\f-\x0E-\u03ED" +
		"\v-\x03.\x03.\x03.\x03.\x03.\x03.\x05.\u03F5\n.\x05.\u03F7\n.\x03.\x05" +
		".\u03FA\n.\x03.\x05.\u03FD\n.\x03.\x03.\x03/\x03/\x03/\x05/\u0404\n/\x03" +
		"/\x03/\x05/\u0408\n/\x03/\x05/\u040B\n/\x03/\x03/\x05/\u040F\n/\x03/\x05" +
		"/\u0412\n/\x03/\x03/\x05/\u0416\n/\x030\x030\x030\x030\x030\x030\x030" +
		"\x030\x030\x030\x030\x050\u0423\n0\x030\x030\x030\x030\x030\x030\x030" +
		"\x030\x030\x050\u042E\n0\x031\x031\x031\x031\x051\u0434\n1\x051\u0436" +
		"\n1\x031\x051\u0439\n1\x031\x031\x031\x031\x031\x051\u0440\n1\x032\x05" +
		"2\u0443\n2\x032\x032\x052\u0447\n2\x033\x033\x033\x033\x033\x033\x033" +
		"\x033\x033\x033\x033\x033\x033\x033\x033\x033\x033\x033\x033\x033\x05" +
		"3\u045D\n3\x034\x034\x034\x034\x074\u0463\n4\f4\x0E4\u0466\v4\x034\x03" +
		"4\x034\x035\x035\x035\x035\x055\u046F\n5\x035\x055\u0472\n5\x035\x035" +
		"\x055\u0476\n5\x036\x036\x056\u047A\n6\x036\x056\u047D\n6\x036\x036\x05" +
		"6\u0481\n6\x036\x076\u0484\n6\f6\x0E6\u0487\v6\x036\x036\x036\x036\x05" +
		"6\u048D\n6\x036\x036\x056\u0491\n6\x036\x036\x036\x036\x076\u0497\n6\f" +
		"6\x0E6\u049A\v6\x036\x056\u049D\n6\x036\x056\u04A0\n6\x036\x056\u04A3" +
		"\n6\x036\x036\x056\u04A7\n6\x036\x056\u04AA\n6\x036\x036\x076\u04AE\n" +
		"6\f6\x0E6\u04B1\v6\x036\x056\u04B4\n6\x036\x056\u04B7\n6\x036\x056\u04BA" +
		"\n6\x036\x036\x056\u04BE\n6\x036\x056\u04C1\n6\x036\x036\x056\u04C5\n" +
		"6\x036\x056\u04C8\n6\x036\x036\x036\x066\u04CD\n6\r6\x0E6\u04CE\x036\x07" +
		"6\u04D2\n6\f6\x0E6\u04D5\v6\x036\x056\u04D8\n6\x056\u04DA\n6\x037\x03" +
		"7\x057\u04DE\n7\x037\x037\x057\u04E2\n7\x038\x038\x038\x078\u04E7\n8\f" +
		"8\x0E8\u04EA\v8\x039\x039\x03:\x03:\x03:\x03:\x03:\x05:\u04F3\n:\x03;" +
		"\x03;\x03;\x03;\x03;\x05;\u04FA\n;\x05;\u04FC\n;\x03<\x03<\x05<\u0500" +
		"\n<\x03<\x03<\x03<\x05<\u0505\n<\x03<\x03<\x05<\u0509\n<\x03<\x03<\x03" +
		"<\x03<\x03<\x03<\x03<\x05<\u0512\n<\x03<\x03<\x03<\x03<\x05<\u0518\n<" +
		"\x05<\u051A\n<\x03=\x03=\x05=\u051E\n=\x03=\x03=\x03=\x03=\x03=\x05=\u0525" +
		"\n=\x05=\u0527\n=\x03>\x03>\x07>\u052B\n>\f>\x0E>\u052E\v>\x03>\x03>\x03" +
		">\x03?\x03?\x05?\u0535\n?\x03?\x05?\u0538\n?\x03@\x03@\x03@\x05@\u053D" +
		"\n@\x03A\x03A\x03A\x03A\x03A\x03A\x03A\x03A\x05A\u0547\nA\x03B\x03B\x03" +
		"B\x03B\x03B\x03B\x03B\x03B\x05B\u0551\nB\x03B\x03B\x05B\u0555\nB\x03B" +
		"\x03B\x05B\u0559\nB\x03B\x03B\x05B\u055D\nB\x03B\x03B\x03B\x07B\u0562" +
		"\nB\fB\x0EB\u0565\vB\x05B\u0567\nB\x05B\u0569\nB\x03B\x03B\x03B\x03B\x07" +
		"B\u056F\nB\fB\x0EB\u0572\vB\x05B\u0574\nB\x03C\x03C\x05C\u0578\nC\x03" +
		"C\x05C\u057B\nC\x03C\x03C\x03C\x05C\u0580\nC\x03C\x05C\u0583\nC\x03D\x06" +
		"D\u0586\nD\rD\x0ED\u0587\x03D\x05D\u058B\nD\x03E\x03E\x03E\x03E\x05E\u0591" +
		"\nE\x03E\x03E\x05E\u0595\nE\x03E\x05E\u0598\nE\x03E\x03E\x05E\u059C\n" +
		"E\x03E\x03E\x05E\u05A0\nE\x03F\x03F\x03F\x03F\x05F\u05A6\nF\x03F\x03F" +
		"\x03F\x03F\x05F\u05AC\nF\x03F\x05F\u05AF\nF\x03F\x03F\x03F\x03F\x03F\x03" +
		"F\x05F\u05B7\nF\x03F\x05F\u05BA\nF\x03F\x03F\x03F\x05F\u05BF\nF\x03F\x05" +
		"F\u05C2\nF\x03F\x05F\u05C5\nF\x03F\x05F\u05C8\nF\x05F\u05CA\nF\x03G\x03" +
		"G\x03G\x07G\u05CF\nG\fG\x0EG\u05D2\vG\x03H\x03H\x05H\u05D6\nH\x03H\x03" +
		"H\x05H\u05DA\nH\x03H\x05H\u05DD\nH\x03H\x03H\x05H\u05E1\nH\x03H\x03H\x05" +
		"H\u05E5\nH\x05H\u05E7\nH\x03H\x07H\u05EA\nH\fH\x0EH\u05ED\vH\x03I\x03" +
		"I\x03I\x03I\x07I\u05F3\nI\fI\x0EI\u05F6\vI\x03J\x03J\x03J\x03J\x05J\u05FC" +
		"\nJ\x03J\x03J\x03J\x05J\u0601\nJ\x03J\x03J\x03J\x03J\x03J\x03J\x05J\u0609" +
		"\nJ\x05J\u060B\nJ\x03K\x03K\x03K\x03K\x03L\x03L\x03L\x03L\x03L\x03L\x05" +
		"L\u0617\nL\x03L\x05L\u061A\nL\x03L\x03L\x03L\x05L\u061F\nL\x05L\u0621" +
		"\nL\x03L\x03L\x03L\x07L\u0626\nL\fL\x0EL\u0629\vL\x03L\x03L\x05L\u062D" +
		"\nL\x03L\x05L\u0630\nL\x03L\x03L\x05L\u0634\nL\x03M\x03M\x03N\x03N\x03" +
		"N\x05N\u063B\nN\x03N\x05N\u063E\nN\x03N\x03N\x03N\x03N\x03N\x05N\u0645" +
		"\nN\x03O\x03O\x03O\x03O\x03O\x07O\u064C\nO\fO\x0EO\u064F\vO\x03O\x03O" +
		"\x03O\x03O\x03O\x05O\u0656\nO\x03O\x03O\x03O\x03O\x03O\x05O\u065D\nO\x03" +
		"O\x03O\x03O\x03O\x07O\u0663\nO\fO\x0EO\u0666\vO\x03O\x03O\x03O\x03O\x03" +
		"O\x03O\x03O\x03O\x03O\x03O\x03O\x05O\u0673\nO\x03O\x07O\u0676\nO\fO\x0E" +
		"O\u0679\vO\x03O\x03O\x03O\x03O\x03O\x05O\u0680\nO\x03O\x03O\x05O\u0684" +
		"\nO\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x05O\u0692" +
		"\nO\x03O\x05O\u0695\nO\x03O\x03O\x03O\x03O\x07O\u069B\nO\fO\x0EO\u069E" +
		"\vO\x05O\u06A0\nO\x03O\x03O\x03O\x03O\x05O\u06A6\nO\x03O\x03O\x03O\x07" +
		"O\u06AB\nO\fO\x0EO\u06AE\vO\x03O\x03O\x05O\u06B2\nO\x03O\x03O\x03O\x03" +
		"O\x03O\x05O\u06B9\nO\x03O\x03O\x03O\x03O\x07O\u06BF\nO\fO\x0EO\u06C2\v" +
		"O\x03O\x03O\x03O\x05O\u06C7\nO\x03O\x05O\u06CA\nO\x03O\x03O\x05O\u06CE" +
		"\nO\x05O\u06D0\nO\x03O\x03O\x03O\x03O\x07O\u06D6\nO\fO\x0EO\u06D9\vO\x03" +
		"O\x03O\x03O\x03O\x05O\u06DF\nO\x03O\x03O\x05O\u06E3\nO\x03O\x03O\x03O" +
		"\x03O\x03O\x03O\x07O\u06EB\nO\fO\x0EO\u06EE\vO\x05O\u06F0\nO\x03O\x03" +
		"O\x03O\x03O\x05O\u06F6\nO\x05O\u06F8\nO\x03P\x03P\x03Q\x03Q\x03Q\x03Q" +
		"\x03Q\x05Q\u0701\nQ\x05Q\u0703\nQ\x03R\x06R\u0706\nR\rR\x0ER\u0707\x03" +
		"R\x05R\u070B\nR\x03S\x03S\x03S\x03S\x03S\x05S\u0712\nS\x03T\x03T\x03T" +
		"\x05T\u0717\nT\x03T\x05T\u071A\nT\x03T\x03T\x03T\x05T\u071F\nT\x03T\x03" +
		"T\x03T\x03T\x03T\x05T\u0726\nT\x05T\u0728\nT\x03U\x03U\x03U\x03U\x05U" +
		"\u072E\nU\x07U\u0730\nU\fU\x0EU\u0733\vU\x03U\x03U\x03V\x03V\x06V\u0739" +
		"\nV\rV\x0EV\u073A\x03V\x03V\x03V\x03V\x05V\u0741\nV\x03W\x03W\x03W\x03" +
		"W\x05W\u0747\nW\x03W\x07W\u074A\nW\fW\x0EW\u074D\vW\x03X\x03X\x03X\x03" +
		"X\x03X\x03X\x03X\x03X\x03X\x05X\u0758\nX\x03X\x03X\x03X\x03X\x03X\x03" +
		"X\x03X\x05X\u0761\nX\x05X\u0763\nX\x03Y\x03Y\x05Y\u0767\nY\x03Y\x03Y\x05" +
		"Y\u076B\nY\x03Z\x05Z\u076E\nZ\x03Z\x03Z\x03Z\x03Z\x05Z\u0774\nZ\x03Z\x05" +
		"Z\u0777\nZ\x03Z\x05Z\u077A\nZ\x03Z\x07Z\u077D\nZ\fZ\x0EZ\u0780\vZ\x03" +
		"Z\x03Z\x05Z\u0784\nZ\x03Z\x03Z\x03Z\x03Z\x03Z\x03Z\x03Z\x05Z\u078D\nZ" +
		"\x05Z\u078F\nZ\x03Z\x03Z\x03Z\x05Z\u0794\nZ\x03Z\x07Z\u0797\nZ\fZ\x0E" +
		"Z\u079A\vZ\x03Z\x03Z\x03Z\x03Z\x05Z\u07A0\nZ\x03Z\x03Z\x05Z\u07A4\nZ\x05" +
		"Z\u07A6\nZ\x03[\x03[\x03[\x07[\u07AB\n[\f[\x0E[\u07AE\v[\x03\\\x03\\\x03" +
		"\\\x05\\\u07B3\n\\\x03\\\x05\\\u07B6\n\\\x03\\\x03\\\x03\\\x03\\\x03\\" +
		"\x05\\\u07BD\n\\\x05\\\u07BF\n\\\x03]\x03]\x03]\x03]\x03]\x03]\x03]\x05" +
		"]\u07C8\n]\x03]\x05]\u07CB\n]\x03^\x03^\x03^\x07^\u07D0\n^\f^\x0E^\u07D3" +
		"\v^\x03^\x05^\u07D6\n^\x03^\x03^\x05^\u07DA\n^\x03^\x03^\x05^\u07DE\n" +
		"^\x03^\x07^\u07E1\n^\f^\x0E^\u07E4\v^\x03_\x03_\x03`\x03`\x03`\x03`\x07" +
		"`\u07EC\n`\f`\x0E`\u07EF\v`\x03`\x03`\x03a\x05a\u07F4\na\x03a\x03a\x05" +
		"a\u07F8\na\x03a\x03a\x05a\u07FC\na\x03a\x03a\x03a\x03a\x03a\x03a\x05a" +
		"\u0804\na\x05a\u0806\na\x05a\u0808\na\x03a\x03a\x03a\x03a\x03a\x03a\x03" +
		"a\x07a\u0811\na\fa\x0Ea\u0814\va\x03b\x03b\x03b\x03b\x07b\u081A\nb\fb" +
		"\x0Eb\u081D\vb\x03b\x03b\x03b\x03b\x03b\x07b\u0824\nb\fb\x0Eb\u0827\v" +
		"b\x03b\x03b\x03b\x03b\x05b\u082D\nb\x05b\u082F\nb\x03b\x03b\x03b\x03b" +
		"\x07b\u0835\nb\fb\x0Eb\u0838\vb\x03b\x03b\x03b\x03b\x05b\u083E\nb\x03" +
		"b\x03b\x03b\x03b\x07b\u0844\nb\fb\x0Eb\u0847\vb\x05b\u0849\nb\x03b\x03" +
		"b\x03b\x03b\x03b\x03b\x03b\x03b\x03b\x03b\x07b\u0855\nb\fb\x0Eb\u0858" +
		"\vb\x03b\x03b\x05b\u085C\nb\x05b\u085E\nb\x05b\u0860\nb\x03c\x05c\u0863" +
		"\nc\x03c\x03c\x05c\u0867\nc\x03c\x03c\x03c\x05c\u086C\nc\x03c\x03c\x05" +
		"c\u0870\nc\x03c\x02\x02\x02d\x02\x02\x04\x02\x06\x02\b\x02\n\x02\f\x02" +
		"\x0E\x02\x10\x02\x12\x02\x14\x02\x16\x02\x18\x02\x1A\x02\x1C\x02\x1E\x02" +
		" \x02\"\x02$\x02&\x02(\x02*\x02,\x02.\x020\x022\x024\x026\x028\x02:\x02" +
		"<\x02>\x02@\x02B\x02D\x02F\x02H\x02J\x02L\x02N\x02P\x02R\x02T\x02V\x02" +
		"X\x02Z\x02\\\x02^\x02`\x02b\x02d\x02f\x02h\x02j\x02l\x02n\x02p\x02r\x02" +
		"t\x02v\x02x\x02z\x02|\x02~\x02\x80\x02\x82\x02\x84\x02\x86\x02\x88\x02" +
		"\x8A\x02\x8C\x02\x8E\x02\x90\x02\x92\x02\x94\x02\x96\x02\x98\x02\x9A\x02" +
		"\x9C\x02\x9E\x02\xA0\x02\xA2\x02\xA4\x02\xA6\x02\xA8\x02\xAA\x02\xAC\x02" +
		"\xAE\x02\xB0\x02\xB2\x02\xB4\x02\xB6\x02\xB8\x02\xBA\x02\xBC\x02\xBE\x02" +
		"\xC0\x02\xC2\x02\xC4\x02\x026\x04\x02bb\x9E\x9E\x03\x02\xC8\xC9\x03\x02" +
		"\x90\x91\x04\x02@@\x85\x85\x05\x02<<GGuu\x03\x02\xA0\xA2\x04\x02\x03\x1C" +
		"\xBD\xBE\x04\x02\x10";
	private static readonly _serializedATNSegment1: string =
		"\x10\x1B\x1B\x04\x02\xA3\xA3\xBF\xBF\x05\x02\xA3\xA3\xBF\xC0\xC4\xC4\x03" +
		"\x02\xC9\xCA\x05\x02..11\x8A\x8A\x05\x0266ccll\x05\x02qq\xCB\xCC\xCE\xCE" +
		"\x06\x02IIrr\xB8\xBB\xCD\xCD\x06\x02\x1E\x1E$$((**\x04\x02\x1F\x1F))\x05" +
		"\x02[[\xC3\xC3\xC6\xC6\x04\x02rr\xBD\xBD\x04\x02\x11\x11\x15\x15\x04\x02" +
		"\xBA\xBA\xBD\xBD\x04\x02\x04\x04\x0F\x0F\x04\x0233LL\x03\x02\x14\x15\x04" +
		"\x02..MM\x04\x02DDyy\x05\x02##&&\\\\\x03\x02TU\x03\x02\xCB\xCC\x03\x02" +
		"\f\r\x03\x02\x7F\x80\x04\x02\f\r\x12\x12\x04\x02tt\xBD\xBD\x06\x02JJf" +
		"f\x97\x97\xBD\xBD\x04\x02;;oo\x04\x02//CC\x05\x02KK__\x84\x84\x04\x02" +
		"[[\x8E\x8E\x03\x02 !\v\x02\x16\x17\x19\x19]]dd\x7F\x80\x87\x87\x8B\x8B" +
		"\x92\x92\x9A\x9A\x07\x02[[tt\x8E\x8E\xBF\xBF\xC3\xC4\x04\x02QQ\xBD\xBD" +
		"\x04\x02==pp\x04\x02\xCB\xCD\xCF\xCF\x04\x02JJ\x97\x97\x04\x02IIrr\x06" +
		"\x02==pp\x95\x95\xBD\xBD\x07\x02==pp}}\x95\x95\xBD\xBD\x04\x02\x9F\x9F" +
		"\xC3\xC3\x04\x02--OO\x04\x02\xA8\xA8\xBD\xBD\x04\x02??AA\x02\u09EA\x02" +
		"\xC6\x03\x02\x02\x02\x04\xCD\x03\x02\x02\x02\x06\u01B2\x03\x02\x02\x02" +
		"\b\u01B4\x03\x02\x02\x02\n\u01B9\x03\x02\x02\x02\f\u01C8\x03\x02\x02\x02" +
		"\x0E\u01D8\x03\x02\x02\x02\x10\u01F0\x03\x02\x02\x02\x12\u01F2\x03\x02" +
		"\x02\x02\x14\u01FC\x03\x02\x02\x02\x16\u0206\x03\x02\x02\x02\x18\u0228" +
		"\x03\x02\x02\x02\x1A\u022A\x03\x02\x02\x02\x1C\u0233\x03\x02\x02\x02\x1E" +
		"\u0240\x03\x02\x02\x02 \u0288\x03\x02\x02\x02\"\u02A3\x03\x02\x02\x02" +
		"$\u02A5\x03\x02\x02\x02&\u02C3\x03\x02\x02\x02(\u02D5\x03\x02\x02\x02" +
		"*\u02D9\x03\x02\x02\x02,\u02E6\x03\x02\x02\x02.\u02E8\x03\x02\x02\x02" +
		"0\u02F2\x03\x02\x02\x022\u02F7\x03\x02\x02\x024\u02FE\x03\x02\x02\x02" +
		"6\u0307\x03\x02\x02\x028\u0325\x03\x02\x02\x02:\u0327\x03\x02\x02\x02" +
		"<\u033B\x03\x02\x02\x02>\u0343\x03\x02\x02\x02@\u0349\x03\x02\x02\x02" +
		"B\u0362\x03\x02\x02\x02D\u0369\x03\x02\x02\x02F\u036E\x03\x02\x02\x02" +
		"H\u0376\x03\x02\x02\x02J\u0378\x03\x02\x02\x02L\u03AB\x03\x02\x02\x02" +
		"N\u03BC\x03\x02\x02\x02P\u03C4\x03\x02\x02\x02R\u03CE\x03\x02\x02\x02" +
		"T\u03D7\x03\x02\x02\x02V\u03DB\x03\x02\x02\x02X\u03E4\x03\x02\x02\x02" +
		"Z\u03FC\x03\x02\x02\x02\\\u0400\x03\x02\x02\x02^\u042D\x03\x02\x02\x02" +
		"`\u043F\x03\x02\x02\x02b\u0442\x03\x02\x02\x02d\u045C\x03\x02\x02\x02" +
		"f\u045E\x03\x02\x02\x02h\u046A\x03\x02\x02\x02j\u04D9\x03\x02\x02\x02" +
		"l\u04DD\x03\x02\x02\x02n\u04E3\x03\x02\x02\x02p\u04EB\x03\x02\x02\x02" +
		"r\u04ED\x03\x02\x02\x02t\u04F4\x03\x02\x02\x02v\u04FD\x03\x02\x02\x02" +
		"x\u051B\x03\x02\x02\x02z\u0528\x03\x02\x02\x02|\u0537\x03\x02\x02\x02" +
		"~\u053C\x03\x02\x02\x02\x80\u0546\x03\x02\x02\x02\x82\u0548\x03\x02\x02" +
		"\x02\x84\u0577\x03\x02\x02\x02\x86\u0585\x03\x02\x02\x02\x88\u058C\x03" +
		"\x02\x02\x02\x8A\u05A1\x03\x02\x02\x02\x8C\u05CB\x03\x02\x02\x02\x8E\u05D3" +
		"\x03\x02\x02\x02\x90\u05EE\x03\x02\x02\x02\x92\u060A\x03\x02\x02\x02\x94" +
		"\u060C\x03\x02\x02\x02\x96\u0610\x03\x02\x02\x02\x98\u0635\x03\x02\x02" +
		"\x02\x9A\u0637\x03\x02\x02\x02\x9C\u06F7\x03\x02\x02\x02\x9E\u06F9\x03" +
		"\x02\x02\x02\xA0\u06FB\x03\x02\x02\x02\xA2\u0705\x03\x02\x02\x02\xA4\u0711" +
		"\x03\x02\x02\x02\xA6\u0727\x03\x02\x02\x02\xA8\u0729\x03\x02\x02\x02\xAA" +
		"\u0740\x03\x02\x02\x02\xAC\u0742\x03\x02\x02\x02\xAE\u0762\x03\x02\x02" +
		"\x02\xB0\u0766\x03\x02\x02\x02\xB2\u07A5\x03\x02\x02\x02\xB4\u07A7\x03" +
		"\x02\x02\x02\xB6\u07BE\x03\x02\x02\x02\xB8\u07CA\x03\x02\x02\x02\xBA\u07CC" +
		"\x03\x02\x02\x02\xBC\u07E5\x03\x02\x02\x02\xBE\u07E7\x03\x02\x02\x02\xC0" +
		"\u07F3\x03\x02\x02\x02\xC2\u085F\x03\x02\x02\x02\xC4\u086F\x03\x02\x02" +
		"\x02\xC6\xC7\x05\x04\x03\x02\xC7\xC8\x07\x02\x02\x03\xC8\x03\x03\x02\x02" +
		"\x02\xC9\xCC\x05\x06\x04\x02\xCA\xCC\x07\xC4\x02\x02\xCB\xC9\x03\x02\x02" +
		"\x02\xCB\xCA\x03\x02\x02\x02\xCC\xCF\x03\x02\x02\x02\xCD\xCB\x03\x02\x02" +
		"\x02\xCD\xCE\x03\x02\x02\x02\xCE\x05\x03\x02\x02\x02\xCF\xCD\x03\x02\x02" +
		"\x02\xD0\xD1\x075\x02\x02\xD1\xD2\x05\x04\x03\x02\xD2\xD3\x07Q\x02\x02" +
		"\xD3\u01B3\x03\x02\x02\x02\xD4\xD5\x07\xAB\x02\x02\xD5\xD6\x05\x04\x03" +
		"\x02\xD6\xDA\x07\xAC\x02\x02\xD7\xD9\x07\xC4\x02\x02\xD8\xD7\x03\x02\x02" +
		"\x02\xD9\xDC\x03\x02\x02\x02\xDA\xD8\x03\x02\x02\x02\xDA\xDB\x03\x02\x02" +
		"\x02\xDB\xDD\x03\x02\x02\x02\xDC\xDA\x03\x02\x02\x02\xDD\xDE\x07\xAD\x02" +
		"\x02\xDE\xDF\x05\x04\x03\x02\xDF\xE0\x07\xAE\x02\x02\xE0\u01B3\x03\x02" +
		"\x02\x02\xE1\xE2\t\x02\x02\x02\xE2\u01B3\x05\x14\v\x02\xE3\u01B3\x07P" +
		"\x02\x02\xE4\xE6\x054\x1B\x02\xE5\xE4\x03\x02\x02\x02\xE5\xE6\x03\x02" +
		"\x02\x02\xE6\xF3\x03\x02\x02\x02\xE7\xED\x05J&\x02\xE8\xE9\x05H%\x02\xE9" +
		"\xEA\x05F$\x02\xEA\xEC\x03\x02\x02\x02\xEB\xE8\x03\x02\x02\x02\xEC\xEF" +
		"\x03\x02\x02\x02\xED\xEB\x03\x02\x02\x02\xED\xEE\x03\x02\x02\x02\xEE\xF0" +
		"\x03\x02\x02\x02\xEF\xED\x03\x02\x02\x02\xF0\xF1\x05<\x1F\x02\xF1\xF4" +
		"\x03\x02\x02\x02\xF2\xF4\x05j6\x02\xF3\xE7\x03\x02\x02\x02\xF3\xF2\x03" +
		"\x02\x02\x02\xF4\u01B3\x03\x02\x02\x02\xF5\xF6\x07\xA4\x02\x02\xF6\xF7" +
		"\x052\x1A\x02\xF7\xFD\x07\xC0\x02\x02\xF8\xF9\x05H%\x02\xF9\xFA\x05F$" +
		"\x02\xFA\xFC\x03\x02\x02\x02\xFB\xF8\x03\x02\x02\x02\xFC\xFF\x03\x02\x02" +
		"\x02\xFD\xFB\x03\x02\x02\x02\xFD\xFE\x03\x02\x02\x02\xFE\u0100\x03\x02" +
		"\x02\x02\xFF\xFD\x03\x02\x02\x02\u0100\u0101\x05<\x1F\x02\u0101\u01B3" +
		"\x03\x02\x02\x02\u0102\u0114\x07H\x02\x02\u0103\u0108\x05x=\x02\u0104" +
		"\u0105\x07\xC3\x02\x02\u0105\u0107\x05x=\x02\u0106\u0104\x03\x02\x02\x02" +
		"\u0107\u010A\x03\x02\x02\x02\u0108\u0106\x03\x02\x02\x02\u0108\u0109\x03" +
		"\x02\x02\x02\u0109\u0115\x03\x02\x02\x02\u010A\u0108\x03\x02\x02\x02\u010B" +
		"\u010F\x05\b\x05\x02\u010C\u010E\x05\b\x05\x02\u010D\u010C\x03\x02\x02" +
		"\x02\u010E\u0111\x03\x02\x02\x02\u010F\u010D\x03\x02\x02\x02\u010F\u0110" +
		"\x03\x02\x02\x02\u0110\u0112\x03\x02\x02\x02\u0111\u010F\x03\x02\x02\x02" +
		"\u0112\u0113\x05z>\x02\u0113\u0115\x03\x02\x02\x02\u0114\u0103\x03\x02" +
		"\x02\x02\u0114\u010B\x03\x02\x02\x02\u0115\u01B3\x03\x02\x02\x02\u0116" +
		"\u0117\x07\x89\x02\x02\u0117\u0122\x07\xBC\x02\x02\u0118\u011B\t\x03\x02" +
		"\x02\u0119\u011C\x05\x14\v\x02\u011A\u011C\x05z>\x02\u011B\u0119\x03\x02" +
		"\x02\x02\u011B\u011A\x03\x02\x02\x02\u011C\u0123\x03\x02\x02\x02\u011D" +
		"\u011F\x05\"\x12\x02\u011E\u011D\x03\x02\x02\x02\u011F\u0120\x03\x02\x02" +
		"\x02\u0120\u011E\x03\x02\x02\x02\u0120\u0121\x03\x02\x02\x02\u0121\u0123" +
		"\x03\x02\x02\x02\u0122\u0118\x03\x02\x02\x02\u0122\u011E\x03\x02\x02\x02" +
		"\u0123\u01B3\x03\x02\x02\x02\u0124\u0125\x07\x89\x02\x02\u0125\u012A\x05" +
		"~@\x02\u0126\u0127\x07\xC3\x02\x02\u0127\u0129\x05~@\x02\u0128\u0126\x03" +
		"\x02\x02\x02\u0129\u012C\x03\x02\x02\x02\u012A\u0128\x03\x02\x02\x02\u012A" +
		"\u012B\x03\x02\x02\x02\u012B\u0130\x03\x02\x02\x02\u012C\u012A\x03\x02" +
		"\x02\x02\u012D\u012F\x05\x80A\x02\u012E\u012D\x03\x02\x02\x02\u012F\u0132" +
		"\x03\x02\x02\x02\u0130\u012E\x03\x02\x02\x02\u0130\u0131\x03\x02\x02\x02" +
		"\u0131\u01B3\x03\x02\x02\x02\u0132\u0130\x03\x02\x02\x02\u0133\u01B3\x05" +
		"\x82B\x02\u0134\u0139\x077\x02\x02\u0135\u0139\x07B\x02\x02\u0136\u0137" +
		"\x07^\x02\x02\u0137\u0139\x05\b\x05\x02\u0138\u0134\x03\x02\x02\x02\u0138" +
		"\u0135\x03\x02\x02\x02\u0138\u0136\x03\x02\x02\x02\u0139\u01B3\x03\x02" +
		"\x02\x02\u013A\u01B3\x07\xB0\x02\x02\u013B\u013D\x07\x83\x02\x02\u013C" +
		"\u013E\x05\x14\v\x02\u013D\u013C\x03\x02\x02\x02\u013D\u013E\x03\x02\x02" +
		"\x02\u013E\u01B3\x03\x02\x02\x02\u013F\u0140\x07~\x02\x02\u0140\u01B3" +
		"\x05\x14\v\x02\u0141\u0143\x07\'\x02\x02\u0142\u0144\x05\x16\f\x02\u0143" +
		"\u0142\x03\x02\x02\x02\u0143\u0144\x03\x02\x02\x02\u0144\u01B3\x03\x02" +
		"\x02\x02\u0145\u0157\x07\x81\x02\x02\u0146\u0147\x07\xBF\x02\x02\u0147" +
		"\u0148\x05\x16\f\x02\u0148\u0152\x07\xC0\x02\x02\u0149\u014A\x07\x9F\x02" +
		"\x02\u014A\u014F\x05\b\x05\x02\u014B\u014C\x07\xC3\x02\x02\u014C\u014E" +
		"\x05\b\x05\x02\u014D\u014B\x03\x02\x02\x02\u014E\u0151\x03\x02\x02\x02" +
		"\u014F\u014D\x03\x02\x02\x02\u014F\u0150\x03\x02\x02\x02\u0150\u0153\x03" +
		"\x02\x02\x02\u0151\u014F\x03\x02\x02\x02\u0152\u0149\x03\x02\x02\x02\u0152" +
		"\u0153\x03\x02\x02\x02\u0153\u0158\x03\x02\x02\x02\u0154\u0155\x05\x1E" +
		"\x10\x02\u0155\u0156\x05\x14\v\x02\u0156\u0158\x03\x02\x02\x02\u0157\u0146" +
		"\x03\x02\x02\x02\u0157\u0154\x03\x02\x02\x02\u0158\u01B3\x03\x02\x02\x02" +
		"\u0159\u015B\x075\x02\x02\u015A\u015C\x07N\x02\x02\u015B\u015A\x03\x02" +
		"\x02\x02\u015B\u015C\x03\x02\x02\x02\u015C\u015F\x03\x02\x02\x02\u015D" +
		"\u015F\x07\x86\x02\x02\u015E\u0159\x03\x02\x02\x02\u015E\u015D\x03\x02" +
		"\x02\x02\u015F\u0160\x03\x02\x02\x02\u0160\u0163\t\x04\x02\x02\u0161\u0164" +
		"\x05\b\x05\x02\u0162\u0164\x07\xBC\x02\x02\u0163\u0161\x03\x02\x02\x02" +
		"\u0163\u0162\x03\x02\x02\x02\u0163\u0164\x03\x02\x02\x02\u0164\u016A\x03" +
		"\x02\x02\x02\u0165\u0166\x07\x9F\x02\x02\u0166\u0168\x07\xBD\x02\x02\u0167" +
		"\u0169\x07\xB8\x02\x02\u0168\u0167\x03\x02\x02\x02\u0168\u0169\x03\x02" +
		"\x02\x02\u0169\u016B\x03\x02\x02\x02\u016A\u0165\x03\x02\x02\x02\u016A" +
		"\u016B\x03\x02\x02\x02\u016B\u01B3\x03\x02\x02\x02\u016C\u0173\t\x05\x02" +
		"\x02\u016D\u0174\x07\x1C\x02\x02\u016E\u0171\t\x04\x02\x02\u016F\u0172" +
		"\x05\b\x05\x02\u0170\u0172\x07\xBC\x02\x02\u0171\u016F\x03\x02\x02\x02" +
		"\u0171\u0170\x03\x02\x02\x02\u0171\u0172\x03\x02\x02\x02\u0172\u0174\x03" +
		"\x02\x02\x02\u0173\u016D\x03\x02\x02\x02\u0173\u016E\x03\x02\x02\x02\u0173" +
		"\u0174\x03\x02\x02\x02\u0174\u0177\x03\x02\x02\x02\u0175\u0176\x07\x9F" +
		"\x02\x02\u0176\u0178\x05\x12\n\x02\u0177\u0175\x03\x02\x02\x02\u0177\u0178" +
		"\x03\x02\x02\x02\u0178\u01B3\x03\x02\x02\x02\u0179\u017A\t\x06\x02\x02" +
		"\u017A\u01B3\x05|?\x02\u017B\u0183\x07X\x02\x02\u017C\u017E\x05\b\x05" +
		"\x02\u017D\u017F\x05\x1C\x0F\x02\u017E\u017D\x03\x02\x02\x02\u017E\u017F" +
		"\x03\x02\x02\x02\u017F\u0180\x03\x02\x02\x02\u0180\u0181\x07[\x02\x02" +
		"\u0181\u0184\x03\x02\x02\x02\u0182\u0184\x07[\x02\x02\u0183\u017C\x03" +
		"\x02\x02\x02\u0183\u0182\x03\x02\x02\x02\u0183\u0184\x03\x02\x02\x02\u0184" +
		"\u0185\x03\x02\x02\x02\u0185\u018F\x05|?\x02\u0186\u0187\x07h\x02\x02" +
		"\u0187\u018C\x07\xBC\x02\x02\u0188\u0189\x07\xC3\x02\x02\u0189\u018B\x07" +
		"\xBC\x02\x02\u018A\u0188\x03\x02\x02\x02\u018B\u018E\x03\x02\x02\x02\u018C" +
		"\u018A\x03\x02\x02\x02\u018C\u018D\x03\x02\x02\x02\u018D\u0190\x03\x02" +
		"\x02\x02\u018E\u018C\x03\x02\x02\x02\u018F\u0186\x03\x02\x02\x02\u018F" +
		"\u0190\x03\x02\x02\x02\u0190\u01B3\x03\x02\x02\x02\u0191\u0192\x07\x9B" +
		"\x02\x02\u0192\u0193\x07\xBD\x02\x02\u0193\u01B3\x05\x14\v\x02\u0194\u0195" +
		"\t\x07\x02\x02\u0195\u0196\x05\n\x06\x02\u0196\u019D\x07\xBC\x02\x02\u0197" +
		"\u0198\x07\x9F\x02\x02\u0198\u019C\x07\xBD\x02\x02\u0199\u019C\x05\x1E" +
		"\x10\x02\u019A\u019C\x07\xBC\x02\x02\u019B\u0197\x03\x02\x02\x02\u019B" +
		"\u0199\x03\x02\x02\x02\u019B\u019A\x03\x02\x02\x02\u019C\u019F\x03\x02" +
		"\x02\x02\u019D\u019B\x03\x02\x02\x02\u019D\u019E\x03\x02\x02\x02\u019E" +
		"\u01B3\x03\x02\x02\x02\u019F\u019D\x03\x02\x02\x02\u01A0\u01A1\x07\x98" +
		"\x02\x02\u01A1\u01B3\x05\b\x05\x02\u01A2\u01A5\x07C\x02\x02\u01A3\u01A4" +
		"\x07w\x02\x02\u01A4\u01A6\x07/\x02\x02\u01A5\u01A3\x03\x02\x02\x02\u01A5" +
		"\u01A6\x03\x02\x02\x02\u01A6\u01A9\x03\x02\x02\x02\u01A7\u01A9\x07/\x02" +
		"\x02\u01A8\u01A2\x03\x02\x02\x02\u01A8\u01A7\x03\x02\x02\x02\u01A9\u01AE" +
		"\x03\x02\x02\x02\u01AA\u01AF\x05\x88E\x02\u01AB\u01AF\x05\x8AF\x02\u01AC" +
		"\u01AF\x05\x96L\x02\u01AD\u01AF\x05\x9AN\x02\u01AE\u01AA\x03\x02\x02\x02" +
		"\u01AE\u01AB\x03\x02\x02\x02\u01AE\u01AC\x03\x02\x02\x02\u01AE\u01AD\x03" +
		"\x02\x02\x02\u01AF\u01B3\x03\x02\x02\x02\u01B0\u01B3\x05\x9CO\x02\u01B1" +
		"\u01B3\x07\xB4\x02\x02\u01B2\xD0\x03\x02\x02\x02\u01B2\xD4\x03\x02\x02" +
		"\x02\u01B2\xE1\x03\x02\x02\x02\u01B2\xE3\x03\x02\x02\x02\u01B2\xE5\x03" +
		"\x02\x02\x02\u01B2\xF5\x03\x02\x02\x02\u01B2\u0102\x03\x02\x02\x02\u01B2" +
		"\u0116\x03\x02\x02\x02\u01B2\u0124\x03\x02\x02\x02\u01B2\u0133\x03\x02" +
		"\x02\x02\u01B2\u0138\x03\x02\x02\x02\u01B2\u013A\x03\x02\x02\x02\u01B2" +
		"\u013B\x03\x02\x02\x02\u01B2\u013F\x03\x02\x02\x02\u01B2\u0141\x03\x02" +
		"\x02\x02\u01B2\u0145\x03\x02\x02\x02\u01B2\u015E\x03\x02\x02\x02\u01B2" +
		"\u016C\x03\x02\x02\x02\u01B2\u0179\x03\x02\x02\x02\u01B2\u017B\x03\x02" +
		"\x02\x02\u01B2\u0191\x03\x02\x02\x02\u01B2\u0194\x03\x02\x02\x02\u01B2" +
		"\u01A0\x03\x02\x02\x02\u01B2\u01A8\x03\x02\x02\x02\u01B2\u01B0\x03\x02" +
		"\x02\x02\u01B2\u01B1\x03\x02\x02\x02\u01B3\x07\x03\x02\x02\x02\u01B4\u01B5" +
		"\t\b\x02\x02\u01B5\t\x03\x02\x02\x02\u01B6\u01B8\x07\xC7\x02\x02\u01B7" +
		"\u01B6\x03\x02\x02\x02\u01B8\u01BB\x03\x02\x02\x02\u01B9\u01B7\x03\x02" +
		"\x02\x02\u01B9\u01BA\x03\x02\x02\x02\u01BA\u01BC\x03\x02\x02\x02\u01BB" +
		"\u01B9\x03\x02\x02\x02\u01BC\u01C5\x05\b\x05\x02\u01BD\u01BF\x07\xC7\x02" +
		"\x02\u01BE\u01BD\x03\x02\x02\x02\u01BF\u01C0\x03\x02\x02\x02\u01C0\u01BE" +
		"\x03\x02\x02\x02\u01C0\u01C1\x03\x02\x02\x02\u01C1\u01C2\x03\x02\x02\x02" +
		"\u01C2\u01C4\x05\b\x05\x02\u01C3\u01BE\x03\x02\x02\x02\u01C4\u01C7\x03" +
		"\x02\x02\x02\u01C5\u01C3\x03\x02\x02\x02\u01C5\u01C6\x03\x02\x02\x02\u01C6" +
		"\v\x03\x02\x02\x02\u01C7\u01C5\x03\x02\x02\x02\u01C8\u01C9\x07\xBF\x02" +
		"\x02\u01C9\u01CE\x05\n\x06\x02\u01CA\u01CB\x07\xC3\x02\x02\u01CB\u01CD" +
		"\x05\n\x06\x02\u01CC\u01CA\x03\x02\x02\x02\u01CD\u01D0\x03\x02\x02\x02" +
		"\u01CE\u01CC\x03\x02\x02\x02\u01CE\u01CF\x03\x02\x02\x02\u01CF\u01D1\x03" +
		"\x02\x02\x02\u01D0\u01CE\x03\x02\x02\x02\u01D1\u01D2\x07\xC0\x02\x02\u01D2" +
		"\r\x03\x02\x02\x02\u01D3\u01D5\x07n\x02\x02\u01D4\u01D3\x03\x02\x02\x02" +
		"\u01D4\u01D5\x03\x02\x02\x02\u01D5\u01D6\x03\x02\x02\x02\u01D6\u01D9\x05" +
		"\n\x06\x02\u01D7\u01D9\x07F\x02\x02\u01D8\u01D4\x03\x02\x02\x02\u01D8" +
		"\u01D7\x03\x02\x02\x02\u01D9\u01DB\x03\x02\x02\x02\u01DA\u01DC\t\t\x02" +
		"\x02\u01DB\u01DA\x03\x02\x02\x02\u01DB\u01DC\x03\x02\x02\x02\u01DC\u01E8" +
		"\x03\x02\x02\x02\u01DD\u01DE\x07\xBF\x02\x02\u01DE\u01E3\x05\x10\t\x02" +
		"\u01DF\u01E0\x07\xC3\x02\x02\u01E0\u01E2\x05\x10\t\x02\u01E1\u01DF\x03" +
		"\x02\x02\x02\u01E2\u01E5\x03\x02\x02\x02\u01E3\u01E1\x03\x02\x02\x02\u01E3" +
		"\u01E4\x03\x02\x02\x02\u01E4\u01E6\x03\x02\x02\x02\u01E5\u01E3\x03\x02" +
		"\x02\x02\u01E6\u01E7\x07\xC0\x02\x02\u01E7\u01E9\x03\x02\x02\x02\u01E8" +
		"\u01DD\x03\x02\x02\x02\u01E8\u01E9\x03\x02\x02\x02\u01E9\x0F\x03\x02\x02" +
		"\x02\u01EA\u01F1\x07\xBA\x02\x02\u01EB\u01ED\x05\n\x06\x02\u01EC\u01EB" +
		"\x03\x02\x02\x02\u01ED\u01EE\x03\x02\x02\x02\u01EE\u01EC\x03\x02\x02\x02" +
		"\u01EE\u01EF\x03\x02\x02\x02\u01EF\u01F1\x03\x02\x02\x02\u01F0\u01EA\x03" +
		"\x02\x02\x02\u01F0\u01EC\x03\x02\x02\x02\u01F1\x11\x03\x02\x02\x02\u01F2" +
		"\u01F7\t\n\x02\x02\u01F3\u01F6\n\v\x02\x02\u01F4\u01F6\x05\x12\n\x02\u01F5" +
		"\u01F3\x03\x02\x02\x02\u01F5\u01F4\x03\x02\x02\x02\u01F6\u01F9\x03\x02" +
		"\x02\x02\u01F7\u01F5\x03\x02\x02\x02\u01F7\u01F8\x03\x02\x02\x02\u01F8" +
		"\u01FA\x03\x02\x02\x02\u01F9\u01F7\x03\x02\x02\x02\u01FA\u01FB\x07\xC0" +
		"\x02\x02\u01FB\x13\x03\x02\x02\x02\u01FC\u0203\x05\x1C\x0F\x02\u01FD\u01FE" +
		"\x05\x18\r\x02\u01FE\u01FF\x05\x1C\x0F\x02\u01FF\u0202\x03\x02\x02\x02" +
		"\u0200\u0202\x05\x1A\x0E\x02\u0201\u01FD\x03\x02\x02\x02\u0201\u0200\x03" +
		"\x02\x02\x02\u0202\u0205\x03\x02\x02\x02\u0203\u0201\x03\x02\x02\x02\u0203" +
		"\u0204\x03\x02\x02\x02\u0204\x15\x03\x02\x02\x02\u0205\u0203\x03\x02\x02" +
		"\x02\u0206\u020B\x05\x14\v\x02\u0207\u0208\x07\xC3\x02\x02\u0208\u020A" +
		"\x05\x14\v\x02\u0209\u0207\x03\x02\x02\x02\u020A\u020D\x03\x02\x02\x02" +
		"\u020B\u0209\x03\x02\x02\x02\u020B\u020C\x03\x02\x02\x02\u020C\x17\x03" +
		"\x02\x02\x02\u020D\u020B\x03\x02\x02\x02\u020E\u0229\x07w\x02\x02\u020F" +
		"\u0229\x070\x02\x02\u0210\u0229\x07\xCB\x02\x02\u0211\u0229\x07\xCC\x02" +
		"\x02\u0212\u0229\x07\xCD\x02\x02\u0213\u0229\x07\xCF\x02\x02\u0214\u0229" +
		"\x07R\x02\x02\u0215\u0229\x07>\x02\x02\u0216\u0229\x07\xC8\x02\x02\u0217" +
		"\u0219\t\f\x02\x02\u0218\u021A\t\r\x02\x02\u0219\u0218\x03\x02\x02\x02" +
		"\u0219\u021A\x03\x02\x02\x02\u021A\u0229\x03\x02\x02\x02\u021B\u021D\x07" +
		"q\x02\x02\u021C\u021B\x03\x02\x02\x02\u021C\u021D\x03\x02\x02\x02\u021D" +
		"\u021E\x03\x02\x02\x02\u021E\u0229\t\x0E\x02\x02\u021F\u0221\x07i\x02" +
		"\x02\u0220\u0222\x07q\x02\x02\u0221\u0220\x03\x02\x02\x02\u0221\u0222" +
		"\x03\x02\x02\x02\u0222\u0223\x03\x02\x02\x02\u0223\u0224\x07M\x02\x02" +
		"\u0224\u0229\x07[\x02\x02\u0225\u0226\x07\x1D\x02\x02\u0226\u0227\x07" +
		"\xBD\x02\x02\u0227\u0229\x07\xBD\x02\x02\u0228\u020E\x03\x02\x02\x02\u0228" +
		"\u020F\x03\x02\x02\x02\u0228\u0210\x03\x02\x02\x02\u0228\u0211\x03\x02" +
		"\x02\x02\u0228\u0212\x03\x02\x02\x02\u0228\u0213\x03\x02\x02\x02\u0228" +
		"\u0214\x03\x02\x02\x02\u0228\u0215\x03\x02\x02\x02\u0228\u0216\x03\x02" +
		"\x02\x02\u0228\u0217\x03\x02\x02\x02\u0228\u021C\x03\x02\x02\x02\u0228" +
		"\u021F\x03\x02\x02\x02\u0228\u0225\x03\x02\x02\x02\u0229\x19\x03\x02\x02" +
		"\x02\u022A\u022C\x07i\x02\x02\u022B\u022D\x07q\x02\x02\u022C\u022B\x03" +
		"\x02\x02\x02\u022C\u022D\x03\x02\x02\x02\u022D\u022E\x03\x02\x02\x02\u022E" +
		"\u022F\x07r\x02\x02\u022F\x1B\x03\x02\x02\x02\u0230\u0232\t\x0F\x02\x02" +
		"\u0231\u0230\x03\x02\x02\x02\u0232\u0235\x03\x02\x02\x02\u0233\u0231\x03" +
		"\x02\x02\x02\u0233\u0234\x03\x02\x02\x02\u0234\u023E\x03\x02\x02\x02\u0235" +
		"\u0233\x03\x02\x02\x02\u0236\u023F\x05\x1E\x10\x02\u0237\u023B\x05 \x11" +
		"\x02\u0238\u023A\x05\"\x12\x02\u0239\u0238\x03\x02\x02\x02\u023A\u023D" +
		"\x03\x02\x02\x02\u023B\u0239\x03\x02\x02\x02\u023B\u023C\x03\x02\x02\x02" +
		"\u023C\u023F\x03\x02\x02\x02\u023D\u023B\x03\x02\x02\x02\u023E\u0236\x03" +
		"\x02\x02\x02\u023E\u0237\x03\x02\x02\x02\u023F\x1D\x03\x02\x02\x02\u0240" +
		"\u0241\t\x10\x02\x02\u0241\x1F\x03\x02\x02\x02\u0242\u0289\x05\b\x05\x02" +
		"\u0243\u0289\x07\xBC\x02\x02\u0244\u0246\x07\xBF\x02\x02\u0245\u0247\x05" +
		"\x16\f\x02\u0246\u0245\x03\x02\x02\x02\u0246\u0247\x03\x02\x02\x02\u0247" +
		"\u0248\x03\x02\x02\x02\u0248\u0289\x07\xC0\x02\x02\u0249\u024B\x07V\x02" +
		"\x02\u024A\u0249\x03\x02\x02\x02\u024A\u024B\x03\x02\x02\x02\u024B\u024C" +
		"\x03\x02\x02\x02\u024C\u0289\x05(\x15\x02\u024D\u024E\x07V\x02\x02\u024E" +
		"\u024F\x07\xBF\x02\x02\u024F\u0250\x05\x14\v\x02\u0250\u0251\x07\xC0\x02" +
		"\x02\u0251\u0289\x03\x02\x02\x02\u0252\u0254\x07:\x02\x02\u0253\u0255" +
		"\x05\x14\v\x02\u0254\u0253\x03\x02\x02\x02\u0254\u0255\x03\x02\x02\x02" +
		"\u0255\u025B\x03\x02\x02\x02\u0256\u0257\x07\x9C\x02\x02\u0257\u0258\x05" +
		"\x14\v\x02\u0258\u0259\x07\x8D\x02\x02\u0259\u025A\x05\x14\v\x02\u025A" +
		"\u025C\x03\x02\x02\x02\u025B\u0256\x03\x02\x02\x02\u025C\u025D\x03\x02" +
		"\x02\x02\u025D\u025B\x03\x02\x02\x02\u025D\u025E\x03\x02\x02\x02\u025E" +
		"\u0261\x03\x02\x02\x02\u025F\u0260\x07P\x02\x02\u0260\u0262\x05\x14\v" +
		"\x02\u0261\u025F\x03\x02\x02\x02\u0261\u0262\x03\x02\x02\x02\u0262\u0263" +
		"\x03\x02\x02\x02\u0263\u0264\x07Q\x02\x02\u0264\u0289\x03\x02\x02\x02" +
		"\u0265\u0266\t\x11\x02\x02\u0266\u0267\x07\xBF\x02\x02\u0267\u0268\x05" +
		"\x14\v\x02\u0268\u0269\x072\x02\x02\u0269\u026C\x05\x0E\b\x02\u026A\u026B" +
		"\x07+\x02\x02\u026B\u026D\x05\x14\v\x02\u026C\u026A\x03\x02\x02\x02\u026C" +
		"\u026D\x03\x02\x02\x02\u026D\u026E\x03\x02\x02\x02\u026E\u026F\x07\xC0" +
		"\x02\x02\u026F\u0289\x03\x02\x02\x02\u0270\u0271\t\x12\x02\x02\u0271\u0272" +
		"\x07\xBF\x02\x02\u0272\u0275\x05\x0E\b\x02\u0273\u0274\x07\xC3\x02\x02" +
		"\u0274\u0276\x05\x14\v\x02\u0275\u0273\x03\x02\x02\x02\u0276\u0277\x03" +
		"\x02\x02\x02\u0277\u0275\x03\x02\x02\x02\u0277\u0278\x03\x02\x02\x02\u0278" +
		"\u0279\x03\x02\x02\x02\u0279\u027A\x07\xC0\x02\x02\u027A\u0289\x03\x02" +
		"\x02\x02\u027B\u027C\x07\xC1\x02\x02\u027C\u027D\x07\xBD\x02\x02\u027D" +
		"\u027E\x05\x14\v\x02\u027E\u027F\x07\xC2\x02\x02\u027F\u0289\x03\x02\x02" +
		"\x02\u0280\u0281\x07\xA7\x02\x02\u0281\u0289\x05\n\x06\x02\u0282\u0283" +
		"\x07\"\x02\x02\u0283\u0284\x07\xBD\x02\x02\u0284\u0285\x07\xBF\x02\x02" +
		"\u0285\u0286\x05\x16\f\x02\u0286\u0287\x07\xC0\x02\x02\u0287\u0289\x03" +
		"\x02\x02\x02\u0288\u0242\x03\x02\x02\x02\u0288\u0243\x03\x02\x02\x02\u0288" +
		"\u0244\x03\x02\x02\x02\u0288\u024A\x03\x02\x02\x02\u0288\u024D\x03\x02" +
		"\x02\x02\u0288\u0252\x03\x02\x02\x02\u0288\u0265\x03\x02\x02\x02\u0288" +
		"\u0270\x03\x02\x02\x02\u0288\u027B\x03\x02\x02\x02\u0288\u0280\x03\x02" +
		"\x02\x02\u0288\u0282\x03\x02\x02\x02\u0289!\x03\x02\x02\x02\u028A\u028C" +
		"\x07\xC7\x02\x02\u028B\u028A\x03\x02\x02\x02\u028C\u028D\x03\x02\x02\x02" +
		"\u028D\u028B\x03\x02\x02\x02\u028D\u028E\x03\x02\x02\x02\u028E\u0291\x03" +
		"\x02\x02\x02\u028F\u0291\x07\xC5\x02\x02\u0290\u028B\x03\x02\x02\x02\u0290" +
		"\u028F\x03\x02\x02\x02\u0291\u0294\x03\x02\x02\x02\u0292\u0295\x05\b\x05" +
		"\x02\u0293\u0295\x07\xCD\x02\x02\u0294\u0292\x03\x02\x02\x02\u0294\u0293" +
		"\x03\x02\x02\x02\u0295\u02A4\x03\x02\x02\x02\u0296\u02A4\x05$\x13\x02" +
		"\u0297\u0298\x07,\x02\x02\u0298\u0299\x07`\x02\x02\u0299\u029A\x07\xBF" +
		"\x02\x02\u029A\u029B\x05.\x18\x02\u029B\u029C\x07\xC0\x02\x02\u029C\u02A4" +
		"\x03\x02\x02\x02\u029D\u02A4\x07\xB1\x02\x02\u029E\u02A1\x07z\x02\x02" +
		"\u029F\u02A2\x05&\x14\x02\u02A0\u02A2\x05\b\x05\x02\u02A1\u029F\x03\x02" +
		"\x02\x02\u02A1\u02A0\x03\x02\x02\x02\u02A2\u02A4\x03\x02\x02\x02\u02A3" +
		"\u0290\x03\x02\x02\x02\u02A3\u0296\x03\x02\x02\x02\u02A3\u0297\x03\x02" +
		"\x02\x02\u02A3\u029D\x03\x02\x02\x02\u02A3\u029E\x03\x02\x02\x02\u02A4" +
		"#\x03\x02\x02\x02\u02A5\u02AC\x07\xBF\x02\x02\u02A6\u02AD\x07M\x02\x02" +
		"\u02A7\u02AD\x07.\x02\x02\u02A8\u02AA\x07\xB2\x02\x02\u02A9\u02AB\x07" +
		"[\x02\x02\u02AA\u02A9\x03\x02\x02\x02\u02AA\u02AB\x03\x02\x02\x02\u02AB" +
		"\u02AD\x03\x02\x02\x02\u02AC\u02A6\x03\x02\x02\x02\u02AC\u02A7\x03\x02" +
		"\x02\x02\u02AC\u02A8\x03\x02\x02\x02\u02AC\u02AD\x03\x02\x02\x02\u02AD" +
		"\u02BA\x03\x02\x02\x02\u02AE\u02B4\x05\x14\v\x02\u02AF\u02B0\t\x13\x02" +
		"\x02\u02B0\u02B3\x05\x14\v\x02\u02B1\u02B3\x07\xBC\x02\x02\u02B2\u02AF" +
		"\x03\x02\x02\x02\u02B2\u02B1\x03\x02\x02\x02\u02B3\u02B6\x03\x02\x02\x02" +
		"\u02B4\u02B2\x03\x02\x02\x02\u02B4\u02B5\x03\x02\x02\x02\u02B5\u02B8\x03" +
		"\x02\x02\x02\u02B6\u02B4\x03\x02\x02\x02\u02B7\u02B9\x05.\x18\x02\u02B8" +
		"\u02B7\x03\x02\x02\x02\u02B8\u02B9\x03\x02\x02\x02\u02B9\u02BB\x03\x02" +
		"\x02\x02\u02BA\u02AE\x03\x02\x02\x02\u02BA\u02BB\x03\x02\x02\x02\u02BB" +
		"\u02BF\x03\x02\x02\x02\u02BC\u02BD\t\x14\x02\x02\u02BD\u02BE\x07t\x02" +
		"\x02\u02BE\u02C0\x07r\x02\x02\u02BF\u02BC\x03\x02\x02\x02\u02BF\u02C0" +
		"\x03\x02\x02\x02\u02C0\u02C1\x03\x02\x02\x02\u02C1\u02C2\x07\xC0\x02\x02" +
		"\u02C2%\x03\x02\x02\x02\u02C3\u02C6\x07\xBF\x02\x02\u02C4\u02C7\x07\xBD" +
		"\x02\x02\u02C5\u02C7\x07\xBE\x02\x02\u02C6\u02C4\x03\x02\x02\x02\u02C6" +
		"\u02C5\x03\x02\x02\x02\u02C6\u02C7\x03\x02\x02\x02\u02C7\u02CB\x03\x02" +
		"\x02\x02\u02C8\u02C9\x07\x0E\x02\x02\u02C9\u02CA\x078\x02\x02\u02CA\u02CC" +
		"\x05\x16\f\x02\u02CB\u02C8\x03\x02\x02\x02\u02CB\u02CC\x03\x02\x02\x02" +
		"\u02CC\u02CE\x03\x02\x02\x02\u02CD\u02CF\x05.\x18\x02\u02CE\u02CD\x03" +
		"\x02\x02\x02\u02CE\u02CF\x03\x02\x02\x02\u02CF\u02D1\x03\x02\x02\x02\u02D0" +
		"\u02D2\x05*\x16\x02\u02D1\u02D0\x03\x02\x02\x02\u02D1\u02D2\x03\x02\x02" +
		"\x02\u02D2\u02D3\x03\x02\x02\x02\u02D3\u02D4\x07\xC0\x02\x02\u02D4\'\x03" +
		"\x02\x02\x02\u02D5\u02D6\x07\xA3\x02\x02\u02D6\u02D7\x052\x1A\x02\u02D7" +
		"\u02D8\x07\xC0\x02\x02\u02D8)\x03\x02\x02\x02\u02D9\u02DE\t\x15\x02\x02" +
		"\u02DA\u02DB\x076\x02\x02\u02DB\u02DC\x05,\x17\x02\u02DC\u02DD\x070\x02" +
		"\x02\u02DD\u02DF\x03\x02\x02\x02\u02DE\u02DA\x03\x02\x02\x02\u02DE\u02DF" +
		"\x03\x02\x02\x02\u02DF\u02E0\x03";
	private static readonly _serializedATNSegment2: string =
		"\x02\x02\x02\u02E0\u02E1\x05,\x17\x02\u02E1+\x03\x02\x02\x02\u02E2\u02E3" +
		"\x07E\x02\x02\u02E3\u02E7\x07\x14\x02\x02\u02E4\u02E5\t\x16\x02\x02\u02E5" +
		"\u02E7\t\x17\x02\x02\u02E6\u02E2\x03\x02\x02\x02\u02E6\u02E4\x03\x02\x02" +
		"\x02\u02E7-\x03\x02\x02\x02\u02E8\u02E9\x07x\x02\x02\u02E9\u02EA\x078" +
		"\x02\x02\u02EA\u02EF\x050\x19\x02\u02EB\u02EC\x07\xC3\x02\x02\u02EC\u02EE" +
		"\x050\x19\x02\u02ED\u02EB\x03\x02\x02\x02\u02EE\u02F1\x03\x02\x02\x02" +
		"\u02EF\u02ED\x03\x02\x02\x02\u02EF\u02F0\x03\x02\x02\x02\u02F0/\x03\x02" +
		"\x02\x02\u02F1\u02EF\x03\x02\x02\x02\u02F2\u02F4\x05\x14\v\x02\u02F3\u02F5" +
		"\t\x18\x02\x02\u02F4\u02F3\x03\x02\x02\x02\u02F4\u02F5\x03\x02\x02\x02" +
		"\u02F51\x03\x02\x02\x02\u02F6\u02F8\x054\x1B\x02\u02F7\u02F6\x03\x02\x02" +
		"\x02\u02F7\u02F8\x03\x02\x02\x02\u02F8\u02FC\x03\x02\x02\x02\u02F9\u02FD" +
		"\x05:\x1E\x02\u02FA\u02FD\x05R*\x02\u02FB\u02FD\x05j6\x02\u02FC\u02F9" +
		"\x03\x02\x02\x02\u02FC\u02FA\x03\x02\x02\x02\u02FC\u02FB\x03\x02\x02\x02" +
		"\u02FD3\x03\x02\x02\x02\u02FE\u02FF\x07\xA5\x02\x02\u02FF\u0304\x056\x1C" +
		"\x02\u0300\u0301\x07\xC3\x02\x02\u0301\u0303\x056\x1C\x02\u0302\u0300" +
		"\x03\x02\x02\x02\u0303\u0306\x03\x02\x02\x02\u0304\u0302\x03\x02\x02\x02" +
		"\u0304\u0305\x03\x02\x02\x02\u03055\x03\x02\x02\x02\u0306\u0304\x03\x02" +
		"\x02\x02\u0307\u031E\x05\b\x05\x02\u0308\u030A\x05\f\x07\x02\u0309\u0308" +
		"\x03\x02\x02\x02\u0309\u030A\x03\x02\x02\x02\u030A\u030B\x03\x02\x02\x02" +
		"\u030B\u0311\x072\x02\x02\u030C\u0312\x05(\x15\x02\u030D\u030E\x07\xBF" +
		"\x02\x02\u030E\u030F\x05(\x15\x02\u030F\u0310\x07\xC0\x02\x02\u0310\u0312" +
		"\x03\x02\x02\x02\u0311\u030C\x03\x02\x02\x02\u0311\u030D\x03\x02\x02\x02" +
		"\u0312\u031F\x03\x02\x02\x02\u0313\u0314\x07\xBF\x02\x02\u0314\u0319\x05" +
		"8\x1D\x02\u0315\u0316\x07\xC3\x02\x02\u0316\u0318\x058\x1D\x02\u0317\u0315" +
		"\x03\x02\x02\x02\u0318\u031B\x03\x02\x02\x02\u0319\u0317\x03\x02\x02\x02" +
		"\u0319\u031A\x03\x02\x02\x02\u031A\u031C\x03\x02\x02\x02\u031B\u0319\x03" +
		"\x02\x02\x02\u031C\u031D\x07\xC0\x02\x02\u031D\u031F\x03\x02\x02\x02\u031E" +
		"\u0309\x03\x02\x02\x02\u031E\u0313\x03\x02\x02\x02\u031F7\x03\x02\x02" +
		"\x02\u0320\u0321\x07\xB8\x02\x02\u0321\u0322\x072\x02\x02\u0322\u0326" +
		"\x05\b\x05\x02\u0323\u0324\x07I\x02\x02\u0324\u0326\x07\xB8\x02\x02\u0325" +
		"\u0320\x03\x02\x02\x02\u0325\u0323\x03\x02\x02\x02\u03269\x03\x02\x02" +
		"\x02\u0327\u032D\x05F$\x02\u0328\u0329\x05H%\x02\u0329\u032A\x05F$\x02" +
		"\u032A\u032C\x03\x02\x02\x02\u032B\u0328\x03\x02\x02\x02\u032C\u032F\x03" +
		"\x02\x02\x02\u032D\u032B\x03\x02\x02\x02\u032D\u032E\x03\x02\x02\x02\u032E" +
		"\u0330\x03\x02\x02\x02\u032F\u032D\x03\x02\x02\x02\u0330\u0331\x05<\x1F" +
		"\x02\u0331;\x03\x02\x02\x02\u0332\u0339\x05.\x18\x02\u0333\u0334\x07\n" +
		"\x02\x02\u0334\u0335\x05\x14\v\x02\u0335\u0337\t\x19\x02\x02\u0336\u0338" +
		"\x05> \x02\u0337\u0336\x03\x02\x02\x02\u0337\u0338\x03\x02\x02\x02\u0338" +
		"\u033A\x03\x02\x02\x02\u0339\u0333\x03\x02\x02\x02\u0339\u033A\x03\x02" +
		"\x02\x02\u033A\u033C\x03\x02\x02\x02\u033B\u0332\x03\x02\x02\x02\u033B" +
		"\u033C\x03\x02\x02\x02\u033C\u033E\x03\x02\x02\x02\u033D\u033F\x05@!\x02" +
		"\u033E\u033D\x03\x02\x02\x02\u033E\u033F\x03\x02\x02\x02\u033F\u0341\x03" +
		"\x02\x02\x02\u0340\u0342\x05D#\x02\u0341\u0340\x03\x02\x02\x02\u0341\u0342" +
		"\x03\x02\x02\x02\u0342=\x03\x02\x02\x02\u0343\u0344\x07\xA6\x02\x02\u0344" +
		"\u0345\x05\b\x05\x02\u0345\u0346\x05\x14\v\x02\u0346\u0347\t\x19\x02\x02" +
		"\u0347\u0348\x07\v\x02\x02\u0348?\x03\x02\x02\x02\u0349\u0360\x07Y\x02" +
		"\x02\u034A\u034B\x07\xBD\x02\x02\u034B\u0350\x05B\"\x02\u034C\u034D\x07" +
		"\xC3\x02\x02\u034D\u034F\x05B\"\x02\u034E\u034C\x03\x02\x02\x02\u034F" +
		"\u0352\x03\x02\x02\x02\u0350\u034E\x03\x02\x02\x02\u0350\u0351\x03\x02" +
		"\x02\x02\u0351\u0361\x03\x02\x02\x02\u0352\u0350\x03\x02\x02\x02\u0353" +
		"\u0361\x07\xBD\x02\x02\u0354\u035E\x07\x97\x02\x02\u0355\u0356\x07s\x02" +
		"\x02\u0356\u035B\x05\n\x06\x02\u0357\u0358\x07\xC3\x02\x02\u0358\u035A" +
		"\x05\n\x06\x02\u0359\u0357\x03\x02\x02\x02\u035A\u035D\x03\x02\x02\x02" +
		"\u035B\u0359\x03\x02\x02\x02\u035B\u035C\x03\x02\x02\x02\u035C\u035F\x03" +
		"\x02\x02\x02\u035D\u035B\x03\x02\x02\x02\u035E\u0355\x03\x02\x02\x02\u035E" +
		"\u035F\x03\x02\x02\x02\u035F\u0361\x03\x02\x02\x02\u0360\u034A\x03\x02" +
		"\x02\x02\u0360\u0353\x03\x02\x02\x02\u0360\u0354\x03\x02\x02\x02\u0361" +
		"A\x03\x02\x02\x02\u0362\u0367\x05\b\x05\x02\u0363\u0368\x07\xBD\x02\x02" +
		"\u0364\u0365\x07\xBF\x02\x02\u0365\u0366\x07\xB8\x02\x02\u0366\u0368\x07" +
		"\xC0\x02\x02\u0367\u0363\x03\x02\x02\x02\u0367\u0364\x03\x02\x02\x02\u0367" +
		"\u0368\x03\x02\x02\x02\u0368C\x03\x02\x02\x02\u0369\u036A\x07v\x02\x02" +
		"\u036A\u036B\x05\x12\n\x02\u036BE\x03\x02\x02\x02\u036C\u036F\x05J&\x02" +
		"\u036D\u036F\x05(\x15\x02\u036E\u036C\x03\x02\x02\x02\u036E\u036D\x03" +
		"\x02\x02\x02\u036FG\x03\x02\x02\x02\u0370\u0372\x07\x94\x02\x02\u0371" +
		"\u0373\x07.\x02\x02\u0372\u0371\x03\x02\x02\x02\u0372\u0373\x03\x02\x02" +
		"\x02\u0373\u0377\x03\x02\x02\x02\u0374\u0377\x07g\x02\x02\u0375\u0377" +
		"\x07S\x02\x02\u0376\u0370\x03\x02\x02\x02\u0376\u0374\x03\x02\x02\x02" +
		"\u0376\u0375\x03\x02\x02\x02\u0377I\x03\x02\x02\x02\u0378\u037A\x07\x88" +
		"\x02\x02\u0379\u037B\t\x1A\x02\x02\u037A\u0379\x03\x02\x02\x02\u037A\u037B" +
		"\x03\x02\x02\x02\u037B\u037D\x03\x02\x02\x02\u037C\u037E\x05L\'\x02\u037D" +
		"\u037C\x03\x02\x02\x02\u037D\u037E\x03\x02\x02\x02\u037E\u037F\x03\x02" +
		"\x02\x02\u037F\u0382\x05N(\x02\u0380\u0381\x07h\x02\x02\u0381\u0383\x05" +
		"\n\x06\x02\u0382\u0380\x03\x02\x02\x02\u0382\u0383\x03\x02\x02\x02\u0383" +
		"\u0385\x03\x02\x02\x02\u0384\u0386\x05V,\x02\u0385\u0384\x03\x02\x02\x02" +
		"\u0385\u0386\x03\x02\x02\x02\u0386\u0389\x03\x02\x02\x02\u0387\u0388\x07" +
		"\x9D\x02\x02\u0388\u038A\x05\x14\v\x02\u0389\u0387\x03\x02\x02\x02\u0389" +
		"\u038A\x03\x02\x02\x02\u038A\u0395\x03\x02\x02\x02\u038B\u038C\x07`\x02" +
		"\x02\u038C\u038E\x078\x02\x02\u038D\u038F\x07.\x02\x02\u038E\u038D\x03" +
		"\x02\x02\x02\u038E\u038F\x03\x02\x02\x02\u038F\u0390\x03\x02\x02\x02\u0390" +
		"\u0393\x05\x16\f\x02\u0391\u0392\x07\x9F\x02\x02\u0392\u0394\x07\xBD\x02" +
		"\x02\u0393\u0391\x03\x02\x02\x02\u0393\u0394\x03\x02\x02\x02\u0394\u0396" +
		"\x03\x02\x02\x02\u0395\u038B\x03\x02\x02\x02\u0395\u0396\x03\x02\x02\x02" +
		"\u0396\u0399\x03\x02\x02\x02\u0397\u0398\x07a\x02\x02\u0398\u039A\x05" +
		"\x14\v\x02\u0399\u0397\x03\x02\x02\x02\u0399\u039A\x03\x02\x02\x02\u039A" +
		"\u03A9\x03\x02\x02\x02\u039B\u039C\x07\xB3\x02\x02\u039C\u039D\x05\b\x05" +
		"\x02\u039D\u039E\x072\x02\x02\u039E\u03A6\x05&\x14\x02\u039F\u03A0\x07" +
		"\xC3\x02\x02\u03A0\u03A1\x05\b\x05\x02\u03A1\u03A2\x072\x02\x02\u03A2" +
		"\u03A3\x05&\x14\x02\u03A3\u03A5\x03\x02\x02\x02\u03A4\u039F\x03\x02\x02" +
		"\x02\u03A5\u03A8\x03\x02\x02\x02\u03A6\u03A4\x03\x02\x02\x02\u03A6\u03A7" +
		"\x03\x02\x02\x02\u03A7\u03AA\x03\x02\x02\x02\u03A8\u03A6\x03\x02\x02\x02" +
		"\u03A9\u039B\x03\x02\x02\x02\u03A9\u03AA\x03\x02\x02\x02\u03AAK\x03\x02" +
		"\x02\x02\u03AB\u03B3\x07\x8F\x02\x02\u03AC\u03B4\x07\xBA\x02\x02\u03AD" +
		"\u03B4\x07\xBC\x02\x02\u03AE\u03AF\x07\xBF\x02\x02\u03AF\u03B0\x05\x14" +
		"\v\x02\u03B0\u03B1\x07\xC0\x02\x02\u03B1\u03B4\x03\x02\x02\x02\u03B2\u03B4" +
		"\x05(\x15\x02\u03B3\u03AC\x03\x02\x02\x02\u03B3\u03AD\x03\x02\x02\x02" +
		"\u03B3\u03AE\x03\x02\x02\x02\u03B3\u03B2\x03\x02\x02\x02\u03B4\u03B6\x03" +
		"\x02\x02\x02\u03B5\u03B7\x07{\x02\x02\u03B6\u03B5\x03\x02\x02\x02\u03B6" +
		"\u03B7\x03\x02\x02\x02\u03B7\u03BA\x03\x02\x02\x02\u03B8\u03B9\x07\x9F" +
		"\x02\x02\u03B9\u03BB\x07\x18\x02\x02\u03BA\u03B8\x03\x02\x02\x02\u03BA" +
		"\u03BB\x03\x02\x02\x02\u03BBM\x03\x02\x02\x02\u03BC\u03C1\x05P)\x02\u03BD" +
		"\u03BE\x07\xC3\x02\x02\u03BE\u03C0\x05P)\x02\u03BF\u03BD\x03\x02\x02\x02" +
		"\u03C0\u03C3\x03\x02\x02\x02\u03C1\u03BF\x03\x02\x02\x02\u03C1\u03C2\x03" +
		"\x02\x02\x02\u03C2O\x03\x02\x02\x02\u03C3\u03C1\x03\x02\x02\x02\u03C4" +
		"\u03CC\x05\x14\v\x02\u03C5\u03C7\x072\x02\x02\u03C6\u03C5\x03\x02\x02" +
		"\x02\u03C6\u03C7\x03\x02\x02\x02\u03C7\u03CA\x03\x02\x02\x02\u03C8\u03CB" +
		"\x05\b\x05\x02\u03C9\u03CB\x07\xB8\x02\x02\u03CA\u03C8\x03\x02\x02\x02" +
		"\u03CA\u03C9\x03\x02\x02\x02\u03CB\u03CD\x03\x02\x02\x02\u03CC\u03C6\x03" +
		"\x02\x02\x02\u03CC\u03CD\x03\x02\x02\x02\u03CDQ\x03\x02\x02\x02\u03CE" +
		"\u03CF\x07\x99\x02\x02\u03CF\u03D4\x05T+\x02\u03D0\u03D1\x07\xC3\x02\x02" +
		"\u03D1\u03D3\x05T+\x02\u03D2\u03D0\x03\x02\x02\x02\u03D3\u03D6\x03\x02" +
		"\x02\x02\u03D4\u03D2\x03\x02\x02\x02\u03D4\u03D5\x03\x02\x02\x02\u03D5" +
		"S\x03\x02\x02\x02\u03D6\u03D4\x03\x02\x02\x02\u03D7\u03D8\x07\xBF\x02" +
		"\x02\u03D8\u03D9\x05\x16\f\x02\u03D9\u03DA\x07\xC0\x02\x02\u03DAU\x03" +
		"\x02\x02\x02\u03DB\u03DC\x07[\x02\x02\u03DC\u03E1\x05X-\x02\u03DD\u03DE" +
		"\x07\xC3\x02\x02\u03DE\u03E0\x05X-\x02\u03DF\u03DD\x03\x02\x02\x02\u03E0" +
		"\u03E3\x03\x02\x02\x02\u03E1\u03DF\x03\x02\x02\x02\u03E1\u03E2\x03\x02" +
		"\x02\x02\u03E2W\x03\x02\x02\x02\u03E3\u03E1\x03\x02\x02\x02\u03E4\u03EB" +
		"\x05\\/\x02\u03E5\u03EA\x05Z.\x02\u03E6\u03E7\x07t\x02\x02\u03E7\u03EA" +
		"\x05\x14\v\x02\u03E8\u03EA\x05d3\x02\u03E9\u03E5\x03\x02\x02\x02\u03E9" +
		"\u03E6\x03\x02\x02\x02\u03E9\u03E8\x03\x02\x02\x02\u03EA\u03ED\x03\x02" +
		"\x02\x02\u03EB\u03E9\x03\x02\x02\x02\u03EB\u03EC\x03\x02\x02\x02\u03EC" +
		"Y\x03\x02\x02\x02\u03ED\u03EB\x03\x02\x02\x02\u03EE\u03EF\t\x1B\x02\x02" +
		"\u03EF\u03FD\x07\x03\x02\x02\u03F0\u03F7\x07D\x02\x02\u03F1\u03F7\x07" +
		"e\x02\x02\u03F2\u03F4\t\x1C\x02\x02\u03F3\u03F5\x07y\x02\x02\u03F4\u03F3" +
		"\x03\x02\x02\x02\u03F4\u03F5\x03\x02\x02\x02\u03F5\u03F7\x03\x02\x02\x02" +
		"\u03F6\u03F0\x03\x02\x02\x02\u03F6\u03F1\x03\x02\x02\x02\u03F6\u03F2\x03" +
		"\x02\x02\x02\u03F6\u03F7\x03\x02\x02\x02\u03F7\u03F9\x03\x02\x02\x02\u03F8" +
		"\u03FA\x07\xAF\x02\x02\u03F9\u03F8\x03\x02\x02\x02\u03F9\u03FA\x03\x02" +
		"\x02\x02\u03FA\u03FB\x03\x02\x02\x02\u03FB\u03FD\x07j\x02\x02\u03FC\u03EE" +
		"\x03\x02\x02\x02\u03FC\u03F6\x03\x02\x02\x02\u03FD\u03FE\x03\x02\x02\x02" +
		"\u03FE\u03FF\x05\\/\x02\u03FF[\x03\x02\x02\x02\u0400\u0403\x05`1\x02\u0401" +
		"\u0402\x07\xAA\x02\x02\u0402\u0404\x05^0\x02\u0403\u0401\x03\x02\x02\x02" +
		"\u0403\u0404\x03\x02\x02\x02\u0404\u0407\x03\x02\x02\x02\u0405\u0406\x07" +
		"\x9F\x02\x02\u0406\u0408\x05\x12\n\x02\u0407\u0405\x03\x02\x02\x02\u0407" +
		"\u0408\x03\x02\x02\x02\u0408\u040A\x03\x02\x02\x02\u0409\u040B\x05b2\x02" +
		"\u040A\u0409\x03\x02\x02\x02\u040A\u040B\x03\x02\x02\x02\u040B\u0411\x03" +
		"\x02\x02\x02\u040C\u040E\x07\x8C\x02\x02\u040D\u040F\x07\xBD\x02\x02\u040E" +
		"\u040D\x03\x02\x02\x02\u040E\u040F\x03\x02\x02\x02\u040F\u0410\x03\x02" +
		"\x02\x02\u0410\u0412\x05\x12\n\x02\u0411\u040C\x03\x02\x02\x02\u0411\u0412" +
		"\x03\x02\x02\x02\u0412\u0415\x03\x02\x02\x02\u0413\u0414\x07\x9F\x02\x02" +
		"\u0414\u0416\x05\x12\n\x02\u0415\u0413\x03\x02\x02\x02\u0415\u0416\x03" +
		"\x02\x02\x02\u0416]\x03\x02\x02\x02\u0417\u042E\x07.\x02\x02\u0418\u0419" +
		"\x072\x02\x02\u0419\u0423\x07s\x02\x02\u041A\u041B\x07[\x02\x02\u041B" +
		"\u041C\x05\x1C\x0F\x02\u041C\u041D\x07\x8E\x02\x02\u041D\u0423\x03\x02" +
		"\x02\x02\u041E\u041F\x076\x02\x02\u041F\u0420\x05\x1C\x0F\x02\u0420\u0421" +
		"\x070\x02\x02\u0421\u0423\x03\x02\x02\x02\u0422\u0418\x03\x02\x02\x02" +
		"\u0422\u041A\x03\x02\x02\x02\u0422\u041E\x03\x02\x02\x02\u0423\u0424\x03" +
		"\x02\x02\x02\u0424\u042E\x05\x1C\x0F\x02\u0425\u0426\x07\xBD\x02\x02\u0426" +
		"\u0427\x07c\x02\x02\u0427\u0428\x07\xBF\x02\x02\u0428\u0429\x05\x1C\x0F" +
		"\x02\u0429\u042A\x07\xC3\x02\x02\u042A\u042B\x05\x1C\x0F\x02\u042B\u042C" +
		"\x07\xC0\x02\x02\u042C\u042E\x03\x02\x02\x02\u042D\u0417\x03\x02\x02\x02" +
		"\u042D\u0422\x03\x02\x02\x02\u042D\u0425\x03\x02\x02\x02\u042E_\x03\x02" +
		"\x02\x02\u042F\u0436\x05\n\x06\x02\u0430\u0433\x07\xBC\x02\x02\u0431\u0432" +
		"\x07\xC7\x02\x02\u0432\u0434\x05\b\x05\x02\u0433\u0431\x03\x02\x02\x02" +
		"\u0433\u0434\x03\x02\x02\x02\u0434\u0436\x03\x02\x02\x02\u0435\u042F\x03" +
		"\x02\x02\x02\u0435\u0430\x03\x02\x02\x02\u0436\u0438\x03\x02\x02\x02\u0437" +
		"\u0439\x05$\x13\x02\u0438\u0437\x03\x02\x02\x02\u0438\u0439\x03\x02\x02" +
		"\x02\u0439\u0440\x03\x02\x02\x02\u043A\u0440\x05(\x15\x02\u043B\u043C" +
		"\x07\xBF\x02\x02\u043C\u043D\x05X-\x02\u043D\u043E\x07\xC0\x02\x02\u043E" +
		"\u0440\x03\x02\x02\x02\u043F\u0435\x03\x02\x02\x02\u043F\u043A\x03\x02" +
		"\x02\x02\u043F\u043B\x03\x02\x02\x02\u0440a\x03\x02\x02\x02\u0441\u0443" +
		"\x072\x02\x02\u0442\u0441\x03\x02\x02\x02\u0442\u0443\x03\x02\x02\x02" +
		"\u0443\u0444\x03\x02\x02\x02\u0444\u0446\x05\b\x05\x02\u0445\u0447\x05" +
		"\f\x07\x02\u0446\u0445\x03\x02\x02\x02\u0446\u0447\x03\x02\x02\x02\u0447" +
		"c\x03\x02\x02\x02\u0448\u0449\x07|\x02\x02\u0449\u044A\x07\xBF\x02\x02" +
		"\u044A\u044B\x05\x14\v\x02\u044B\u044C\x07Y\x02\x02\u044C\u044D\x05\n" +
		"\x06\x02\u044D\u044E\x07c\x02\x02\u044E\u044F\x05\f\x07\x02\u044F\u0450" +
		"\x07\xC0\x02\x02\u0450\u0451\x05b2\x02\u0451\u045D\x03\x02\x02\x02\u0452" +
		"\u0453\x07\x96\x02\x02\u0453\u0454\x07\xBF\x02\x02\u0454\u0455\x05\b\x05" +
		"\x02\u0455\u0456\x07Y\x02\x02\u0456\u0457\x05\n\x06\x02\u0457\u0458\x07" +
		"c\x02\x02\u0458\u0459\x05\f\x07\x02\u0459\u045A\x07\xC0\x02\x02\u045A" +
		"\u045B\x05b2\x02\u045B\u045D\x03\x02\x02\x02\u045C\u0448\x03\x02\x02\x02" +
		"\u045C\u0452\x03\x02\x02\x02\u045De\x03\x02\x02\x02\u045E\u045F\x07\xBF" +
		"\x02\x02\u045F\u0464\x05h5\x02\u0460\u0461\x07\xC3\x02\x02\u0461\u0463" +
		"\x05h5\x02\u0462\u0460\x03\x02\x02\x02\u0463\u0466\x03\x02\x02\x02\u0464" +
		"\u0462\x03\x02\x02\x02\u0464\u0465\x03\x02\x02\x02\u0465\u0467\x03\x02" +
		"\x02\x02\u0466\u0464\x03\x02\x02\x02\u0467\u0468\x07\xC0\x02\x02\u0468" +
		"\u0469\x07\x02\x02\x03\u0469g\x03\x02\x02\x02\u046A\u046B\x05\b\x05\x02" +
		"\u046B\u046E\x05\x0E\b\x02\u046C\u046D\x07>\x02\x02\u046D\u046F\x05\b" +
		"\x05\x02\u046E\u046C\x03\x02\x02\x02\u046E\u046F\x03\x02\x02\x02\u046F" +
		"\u0471\x03\x02\x02\x02\u0470\u0472\x07\xB8\x02\x02\u0471\u0470\x03\x02" +
		"\x02\x02\u0471\u0472\x03\x02\x02\x02\u0472\u0475\x03\x02\x02\x02\u0473" +
		"\u0474\x072\x02\x02\u0474\u0476\x07\xBD\x02\x02\u0475\u0473\x03\x02\x02" +
		"\x02\u0475\u0476\x03\x02\x02\x02\u0476i\x03\x02\x02\x02\u0477\u0479\x07" +
		"f\x02\x02\u0478\u047A\x05L\'\x02\u0479\u0478\x03\x02\x02\x02\u0479\u047A" +
		"\x03\x02\x02\x02\u047A\u047C\x03\x02\x02\x02\u047B\u047D\x07h\x02\x02" +
		"\u047C\u047B\x03\x02\x02\x02\u047C\u047D\x03\x02\x02\x02\u047D\u047E\x03" +
		"\x02\x02\x02\u047E\u0480\x05l7\x02\u047F\u0481\x05\f\x07\x02\u0480\u047F" +
		"\x03\x02\x02\x02\u0480\u0481\x03\x02\x02\x02\u0481\u0485\x03\x02\x02\x02" +
		"\u0482\u0484\x05t;\x02\u0483\u0482\x03\x02\x02\x02\u0484\u0487\x03\x02" +
		"\x02\x02\u0485\u0483\x03\x02\x02\x02\u0485\u0486\x03\x02\x02\x02\u0486" +
		"\u048C\x03\x02\x02\x02\u0487\u0485\x03\x02\x02\x02\u0488\u048D\x052\x1A" +
		"\x02\u0489\u048D\x05\x82B\x02\u048A\u048B\x07I\x02\x02\u048B\u048D\x07" +
		"\x99\x02\x02\u048C\u0488\x03\x02\x02\x02\u048C\u0489\x03\x02\x02\x02\u048C" +
		"\u048A\x03\x02\x02\x02\u048D\u04DA\x03\x02\x02\x02\u048E\u0490\x07\x97" +
		"\x02\x02\u048F\u0491\x05L\'\x02\u0490\u048F\x03\x02\x02\x02\u0490\u0491" +
		"\x03\x02\x02\x02\u0491\u0492\x03\x02\x02\x02\u0492\u0493\x05l7\x02\u0493" +
		"\u0494\x07\x89\x02\x02\u0494\u0498\x05n8\x02\u0495\u0497\x05t;\x02\u0496" +
		"\u0495\x03\x02\x02\x02\u0497\u049A\x03\x02\x02\x02\u0498\u0496\x03\x02" +
		"\x02\x02\u0498\u0499\x03\x02\x02\x02\u0499\u049C\x03\x02\x02\x02\u049A" +
		"\u0498\x03\x02\x02\x02\u049B\u049D\x05V,\x02\u049C\u049B\x03\x02\x02\x02" +
		"\u049C\u049D\x03\x02\x02\x02\u049D\u049F\x03\x02\x02\x02\u049E\u04A0\x05" +
		"r:\x02\u049F\u049E\x03\x02\x02\x02\u049F\u04A0\x03\x02\x02\x02\u04A0\u04A2" +
		"\x03\x02\x02\x02\u04A1\u04A3\x05D#\x02\u04A2\u04A1\x03\x02\x02\x02\u04A2" +
		"\u04A3\x03\x02\x02\x02\u04A3\u04DA\x03\x02\x02\x02\u04A4\u04A6\x07J\x02" +
		"\x02\u04A5\u04A7\x05L\'\x02\u04A6\u04A5\x03\x02\x02\x02\u04A6\u04A7\x03" +
		"\x02\x02\x02\u04A7\u04A9\x03\x02\x02\x02\u04A8\u04AA\x07[\x02\x02\u04A9" +
		"\u04A8\x03\x02\x02\x02\u04A9\u04AA\x03\x02\x02\x02\u04AA\u04AB\x03\x02" +
		"\x02\x02\u04AB\u04AF\x05l7\x02\u04AC\u04AE\x05t;\x02\u04AD\u04AC\x03\x02" +
		"\x02\x02\u04AE\u04B1\x03\x02\x02\x02\u04AF\u04AD\x03\x02\x02\x02\u04AF" +
		"\u04B0\x03\x02\x02\x02\u04B0\u04B3\x03\x02\x02\x02\u04B1\u04AF\x03\x02" +
		"\x02\x02\u04B2\u04B4\x05V,\x02\u04B3\u04B2\x03\x02\x02\x02\u04B3\u04B4" +
		"\x03\x02\x02\x02\u04B4\u04B6\x03\x02\x02\x02\u04B5\u04B7\x05r:\x02\u04B6" +
		"\u04B5\x03\x02\x02\x02\u04B6\u04B7\x03\x02\x02\x02\u04B7\u04B9\x03\x02" +
		"\x02\x02\u04B8\u04BA\x05D#\x02\u04B9\u04B8\x03\x02\x02\x02\u04B9\u04BA" +
		"\x03\x02\x02\x02\u04BA\u04DA\x03\x02\x02\x02\u04BB\u04BD\x07m\x02\x02" +
		"\u04BC\u04BE\x05L\'\x02\u04BD\u04BC\x03\x02\x02\x02\u04BD\u04BE\x03\x02" +
		"\x02\x02\u04BE\u04C0\x03\x02\x02\x02\u04BF\u04C1\x07h\x02\x02\u04C0\u04BF" +
		"\x03\x02\x02\x02\u04C0\u04C1\x03\x02\x02\x02\u04C1\u04C2\x03\x02\x02\x02" +
		"\u04C2\u04C7\x05l7\x02\u04C3\u04C5\x072\x02\x02\u04C4\u04C3\x03\x02\x02" +
		"\x02\u04C4\u04C5\x03\x02\x02\x02\u04C5\u04C6\x03\x02\x02\x02\u04C6\u04C8" +
		"\x05\b\x05\x02\u04C7\u04C4\x03\x02\x02\x02\u04C7\u04C8\x03\x02\x02\x02" +
		"\u04C8\u04C9\x03\x02\x02\x02\u04C9\u04CA\x07+\x02\x02\u04CA\u04CC\x05" +
		"X-\x02\u04CB\u04CD\x05v<\x02\u04CC\u04CB\x03\x02\x02\x02\u04CD\u04CE\x03" +
		"\x02\x02\x02\u04CE\u04CC\x03\x02\x02\x02\u04CE\u04CF\x03\x02\x02\x02\u04CF" +
		"\u04D3\x03\x02\x02\x02\u04D0\u04D2\x05t;\x02\u04D1\u04D0\x03\x02\x02\x02" +
		"\u04D2\u04D5\x03\x02\x02\x02\u04D3\u04D1\x03\x02\x02\x02\u04D3\u04D4\x03" +
		"\x02\x02\x02\u04D4\u04D7\x03\x02\x02\x02\u04D5\u04D3\x03\x02\x02\x02\u04D6" +
		"\u04D8\x05D#\x02\u04D7\u04D6\x03\x02\x02\x02\u04D7\u04D8\x03\x02\x02\x02" +
		"\u04D8\u04DA\x03\x02\x02\x02\u04D9\u0477\x03\x02\x02\x02\u04D9\u048E\x03" +
		"\x02\x02\x02\u04D9\u04A4\x03\x02\x02\x02\u04D9\u04BB\x03\x02\x02\x02\u04DA" +
		"k\x03\x02\x02\x02\u04DB\u04DE\x05\n\x06\x02\u04DC\u04DE\x07\xBC\x02\x02" +
		"\u04DD\u04DB\x03\x02\x02\x02\u04DD\u04DC\x03\x02\x02\x02\u04DE\u04E1\x03" +
		"\x02\x02\x02\u04DF\u04E0\x07\x9F\x02\x02\u04E0\u04E2\x05\x12\n\x02\u04E1" +
		"\u04DF\x03\x02\x02\x02\u04E1\u04E2\x03\x02\x02\x02\u04E2m\x03\x02\x02" +
		"\x02\u04E3\u04E8\x05p9\x02\u04E4\u04E5\x07\xC3\x02\x02\u04E5\u04E7\x05" +
		"p9\x02\u04E6\u04E4\x03\x02\x02\x02\u04E7\u04EA\x03\x02\x02\x02\u04E8\u04E6" +
		"\x03\x02\x02\x02\u04E8\u04E9\x03\x02\x02\x02\u04E9o\x03\x02\x02\x02\u04EA" +
		"\u04E8\x03\x02\x02\x02\u04EB\u04EC\x05\x14\v\x02\u04ECq\x03\x02\x02\x02" +
		"\u04ED\u04F2\x07\x9D\x02\x02\u04EE\u04EF\x07E\x02\x02\u04EF\u04F0\x07" +
		"s\x02\x02\u04F0\u04F3\x05|?\x02\u04F1\u04F3\x05\x14\v\x02\u04F2\u04EE" +
		"\x03\x02\x02\x02\u04F2\u04F1\x03\x02\x02\x02\u04F3s\x03\x02\x02\x02\u04F4" +
		"\u04F5\x07\r\x02\x02\u04F5\u04FB\x05N(\x02\u04F6\u04F7\x07h\x02\x02\u04F7" +
		"\u04F9\x05l7\x02\u04F8\u04FA\x05\f\x07\x02\u04F9\u04F8\x03\x02\x02\x02" +
		"\u04F9\u04FA\x03\x02\x02\x02\u04FA\u04FC\x03\x02\x02\x02\u04FB\u04F6\x03" +
		"\x02\x02\x02\u04FB\u04FC\x03\x02\x02\x02\u04FCu\x03\x02\x02\x02\u04FD" +
		"\u04FF\x07\x9C\x02\x02\u04FE\u0500\x07q\x02\x02\u04FF\u04FE\x03\x02\x02" +
		"\x02\u04FF\u0500\x03\x02\x02\x02\u0500\u0501\x03\x02\x02\x02\u0501\u0504" +
		"\x07\x07\x02\x02\u0502\u0503\x078\x02\x02\u0503\u0505\x07\xBD\x02\x02" +
		"\u0504\u0502\x03\x02\x02\x02\u0504\u0505\x03\x02\x02\x02\u0505\u0508\x03" +
		"\x02\x02\x02\u0506\u0507\x070\x02\x02\u0507\u0509\x05\x14\v\x02\u0508" +
		"\u0506\x03\x02\x02\x02\u0508\u0509\x03\x02\x02\x02\u0509\u050A\x03\x02" +
		"\x02\x02\u050A\u0519\x07\x8D\x02\x02\u050B\u050C\x07\x97\x02\x02\u050C" +
		"\u050D\x07\x89\x02\x02\u050D\u051A\x05n8\x02\u050E\u051A\x07J\x02\x02" +
		"\u050F\u0511\x07f\x02\x02\u0510\u0512\x05\f\x07\x02\u0511\u0510\x03\x02" +
		"\x02\x02\u0511\u0512\x03\x02\x02\x02\u0512\u0517\x03\x02\x02\x02\u0513" +
		"\u0514\x07\x99\x02\x02\u0514\u0518\x05T+\x02\u0515\u0516\x07I\x02\x02" +
		"\u0516\u0518\x07\x99\x02\x02\u0517\u0513\x03\x02\x02\x02\u0517\u0515\x03" +
		"\x02\x02\x02\u0518\u051A\x03\x02\x02\x02\u0519\u050B\x03\x02\x02\x02\u0519" +
		"\u050E\x03\x02\x02\x02\u0519\u050F\x03\x02\x02\x02\u051Aw\x03\x02\x02" +
		"\x02\u051B\u051D\x07\xBC\x02\x02\u051C\u051E\x072\x02\x02\u051D\u051C" +
		"\x03\x02\x02\x02\u051D\u051E\x03\x02\x02\x02\u051E\u0526\x03\x02\x02\x02" +
		"\u051F\u0520\x07\x8B\x02\x02\u0520\u0527\x05\xA8U\x02\u0521\u0524\x05" +
		"\x0E\b\x02\u0522\u0523\x07\xC9\x02\x02\u0523\u0525\x05\x14\v\x02\u0524" +
		"\u0522\x03\x02\x02\x02\u0524\u0525\x03\x02\x02\x02\u0525\u0527\x03\x02" +
		"\x02\x02\u0526\u051F\x03\x02\x02\x02\u0526\u0521\x03\x02\x02\x02\u0527" +
		"y\x03\x02\x02\x02\u0528\u052C\x07F\x02\x02\u0529\u052B\x05\b\x05\x02\u052A" +
		"\u0529\x03\x02\x02\x02\u052B\u052E\x03\x02\x02\x02\u052C\u052A\x03\x02" +
		"\x02\x02\u052C\u052D\x03\x02\x02\x02\u052D\u052F\x03\x02\x02\x02\u052E" +
		"\u052C\x03\x02\x02\x02\u052F\u0530\x07Y\x02\x02\u0530\u0531\x052\x1A\x02" +
		"\u0531{\x03\x02\x02\x02\u0532\u0534\x05\b\x05\x02\u0533\u0535\x05\b\x05" +
		"\x02\u0534\u0533\x03\x02\x02\x02\u0534\u0535\x03\x02\x02\x02\u0535\u0538" +
		"\x03\x02\x02\x02\u0536\u0538\x07\xBC\x02\x02\u0537\u0532\x03\x02\x02\x02" +
		"\u0537\u0536\x03\x02\x02\x02\u0538}\x03\x02\x02\x02\u0539\u053D\x05\b" +
		"\x05\x02\u053A\u053D\x07\x91\x02\x02\u053B\u053D\x07\x90\x02\x02\u053C" +
		"\u0539\x03\x02\x02\x02\u053C\u053A\x03\x02\x02\x02\u053C\u053B\x03\x02" +
		"\x02\x02\u053D\x7F\x03\x02\x02\x02\u053E\u0547\x05\n\x06\x02\u053F\u0547" +
		"\x07t\x02\x02\u0540\u0547\x07\xBC\x02\x02\u0541\u0547\x07\xCC\x02\x02" +
		"\u0542\u0547\x07\xBA\x02\x02\u0543\u0547\x07\xB8\x02\x02\u0544\u0547\x07" +
		"\xB9\x02\x02\u0545\u0547\x07\xC3\x02\x02\u0546\u053E\x03\x02\x02\x02\u0546" +
		"\u053F\x03\x02\x02\x02\u0546\u0540\x03\x02\x02\x02\u0546\u0541\x03\x02" +
		"\x02\x02\u0546\u0542\x03\x02\x02\x02\u0546\u0543\x03\x02\x02\x02\u0546" +
		"\u0544\x03\x02\x02\x02\u0546\u0545\x03\x02\x02\x02\u0547\x81\x03\x02\x02" +
		"\x02\u0548\u0568\t\x1D\x02\x02\u0549\u054A\x07\xBF\x02\x02\u054A\u054B" +
		"\x05\x16\f\x02\u054B\u0550\x07\xC0\x02\x02\u054C\u054D\x072\x02\x02\u054D" +
		"\u054E\x07\xBD\x02\x02\u054E\u054F\x07\xC9\x02\x02\u054F\u0551\x07\xB8" +
		"\x02\x02\u0550\u054C\x03\x02\x02\x02\u0550\u0551\x03\x02\x02\x02\u0551" +
		"\u0554\x03\x02\x02\x02\u0552\u0553\x07\xBD\x02\x02\u0553\u0555\x05\n\x06" +
		"\x02\u0554\u0552\x03\x02\x02\x02\u0554\u0555\x03\x02\x02\x02\u0555\u0569" +
		"\x03\x02\x02\x02\u0556\u0557\x07\xBC\x02\x02\u0557\u0559\x07\xC9\x02\x02" +
		"\u0558\u0556\x03\x02\x02\x02\u0558\u0559\x03\x02\x02\x02\u0559\u055C\x03" +
		"\x02\x02\x02\u055A\u055D\x05\n\x06\x02\u055B\u055D\x07\xBC\x02\x02\u055C" +
		"\u055A\x03\x02\x02\x02\u055C\u055B\x03\x02\x02\x02\u055D\u0566\x03\x02" +
		"\x02\x02\u055E\u0563\x05\x84C\x02\u055F\u0560\x07\xC3\x02\x02\u0560\u0562" +
		"\x05\x84C\x02\u0561\u055F\x03\x02\x02\x02\u0562\u0565\x03\x02\x02\x02" +
		"\u0563\u0561\x03\x02\x02\x02\u0563\u0564\x03\x02\x02\x02\u0564\u0567\x03" +
		"\x02\x02\x02\u0565\u0563\x03\x02\x02\x02\u0566\u055E\x03\x02\x02\x02\u0566" +
		"\u0567\x03\x02\x02\x02\u0567\u0569\x03\x02\x02\x02\u0568\u0549\x03\x02" +
		"\x02\x02\u0568\u0558\x03\x02\x02\x02\u0569\u0573\x03\x02\x02\x02\u056A" +
		"\u056B\x07\x9F\x02\x02\u056B\u0570\x05\x86D\x02\u056C\u056D\x07\xC3\x02" +
		"\x02\u056D\u056F\x05\x86D\x02\u056E\u056C\x03\x02\x02\x02\u056F\u0572" +
		"\x03\x02\x02\x02\u0570\u056E\x03\x02\x02\x02\u0570\u0571\x03\x02\x02\x02" +
		"\u0571\u0574\x03\x02\x02\x02\u0572\u0570\x03\x02\x02\x02\u0573\u056A\x03" +
		"\x02\x02\x02\u0573\u0574\x03\x02\x02\x02\u0574\x83\x03\x02\x02\x02\u0575" +
		"\u0576\x07\xBC\x02\x02\u0576\u0578\x07\xC9\x02\x02\u0577\u0575\x03\x02" +
		"\x02\x02\u0577\u0578\x03\x02\x02\x02\u0578\u057F\x03\x02\x02\x02\u0579" +
		"\u057B\t\x1E\x02\x02\u057A\u0579\x03\x02\x02\x02\u057A\u057B\x03\x02\x02" +
		"\x02\u057B\u057C\x03\x02\x02\x02\u057C\u0580\x05\x1E\x10\x02\u057D\u0580" +
		"\x07\xBC\x02\x02\u057E\u0580\x05\b\x05\x02\u057F\u057A\x03\x02\x02\x02" +
		"\u057F\u057D\x03\x02\x02\x02\u057F\u057E\x03\x02\x02\x02\u0580\u0582\x03" +
		"\x02\x02\x02\u0581\u0583\t\x1F\x02\x02\u0582\u0581\x03\x02\x02\x02\u0582" +
		"\u0583\x03\x02\x02\x02\u0583\x85\x03\x02\x02\x02\u0584\u0586\x07\xBD\x02" +
		"\x02\u0585\u0584\x03\x02\x02\x02\u0586\u0587\x03\x02\x02\x02\u0587\u0585" +
		"\x03\x02\x02\x02\u0587\u0588\x03\x02\x02\x02\u0588\u058A\x03\x02\x02";
	private static readonly _serializedATNSegment3: string =
		"\x02\u0589\u058B\x05\x12\n\x02\u058A\u0589\x03\x02\x02\x02\u058A\u058B" +
		"\x03\x02\x02\x02\u058B\x87\x03\x02\x02\x02\u058C\u058D\t \x02\x02\u058D" +
		"\u0594\x05\n\x06\x02\u058E\u0590\x07\xBF\x02\x02\u058F\u0591\x05\x8CG" +
		"\x02\u0590\u058F\x03\x02\x02\x02\u0590\u0591\x03\x02\x02\x02\u0591\u0592" +
		"\x03\x02\x02\x02\u0592\u0595\x07\xC0\x02\x02\u0593\u0595\x05\x8CG\x02" +
		"\u0594\u058E\x03\x02\x02\x02\u0594\u0593\x03\x02\x02\x02\u0594\u0595\x03" +
		"\x02\x02\x02\u0595\u0597\x03\x02\x02\x02\u0596\u0598\x05\x90I\x02\u0597" +
		"\u0596\x03\x02\x02\x02\u0597\u0598\x03\x02\x02\x02\u0598\u059B\x03\x02" +
		"\x02\x02\u0599\u059A\x07Y\x02\x02\u059A\u059C\x07\xBD\x02\x02\u059B\u0599" +
		"\x03\x02\x02\x02\u059B\u059C\x03\x02\x02\x02\u059C\u059D\x03\x02\x02\x02" +
		"\u059D\u059F\x072\x02\x02\u059E\u05A0\x05\x94K\x02\u059F\u059E\x03\x02" +
		"\x02\x02\u059F\u05A0\x03\x02\x02\x02\u05A0\x89\x03\x02\x02\x02\u05A1\u05A2" +
		"\x07]\x02\x02\u05A2\u05A3\x05\n\x06\x02\u05A3\u05A5\x07\xBF\x02\x02\u05A4" +
		"\u05A6\x05\x8CG\x02\u05A5\u05A4\x03\x02\x02\x02\u05A5\u05A6\x03\x02\x02" +
		"\x02\u05A6\u05A7\x03\x02\x02\x02\u05A7\u05A8\x07\xC0\x02\x02\u05A8\u05C9" +
		"\x07\x13\x02\x02\u05A9\u05AB\x07\x8B\x02\x02\u05AA\u05AC\x05\x90I\x02" +
		"\u05AB\u05AA\x03\x02\x02\x02\u05AB\u05AC\x03\x02\x02\x02\u05AC\u05AE\x03" +
		"\x02\x02\x02\u05AD\u05AF\x072\x02\x02\u05AE\u05AD\x03\x02\x02\x02\u05AE" +
		"\u05AF\x03\x02\x02\x02\u05AF\u05B0\x03\x02\x02\x02\u05B0\u05B6\x07\x83" +
		"\x02\x02\u05B1\u05B7\x052\x1A\x02\u05B2\u05B3\x07\xBF\x02\x02\u05B3\u05B4" +
		"\x052\x1A\x02\u05B4\u05B5\x07\xC0\x02\x02\u05B5\u05B7\x03\x02\x02\x02" +
		"\u05B6\u05B1\x03\x02\x02\x02\u05B6\u05B2\x03\x02\x02\x02\u05B7\u05CA\x03" +
		"\x02\x02\x02\u05B8\u05BA\x07\xBC\x02\x02\u05B9\u05B8\x03\x02\x02\x02\u05B9" +
		"\u05BA\x03\x02\x02\x02\u05BA\u05BB\x03\x02\x02\x02\u05BB\u05BC\x07\x8B" +
		"\x02\x02\u05BC\u05BF\x05\xA8U\x02\u05BD\u05BF\x05\x0E\b\x02\u05BE\u05B9" +
		"\x03\x02\x02\x02\u05BE\u05BD\x03\x02\x02\x02\u05BF\u05C1\x03\x02\x02\x02" +
		"\u05C0\u05C2\x05\x90I\x02\u05C1\u05C0\x03\x02\x02\x02\u05C1\u05C2\x03" +
		"\x02\x02\x02\u05C2\u05C4\x03\x02\x02\x02\u05C3\u05C5\x072\x02\x02\u05C4" +
		"\u05C3\x03\x02\x02\x02\u05C4\u05C5\x03\x02\x02\x02\u05C5\u05C7\x03\x02" +
		"\x02\x02\u05C6\u05C8\x05\x94K\x02\u05C7\u05C6\x03\x02\x02\x02\u05C7\u05C8" +
		"\x03\x02\x02\x02\u05C8\u05CA\x03\x02\x02\x02\u05C9\u05A9\x03\x02\x02\x02" +
		"\u05C9\u05BE\x03\x02\x02\x02\u05CA\x8B\x03\x02\x02\x02\u05CB\u05D0\x05" +
		"\x8EH\x02\u05CC\u05CD\x07\xC3\x02\x02\u05CD\u05CF\x05\x8EH\x02\u05CE\u05CC" +
		"\x03\x02\x02\x02\u05CF\u05D2\x03\x02\x02\x02\u05D0\u05CE\x03\x02\x02\x02" +
		"\u05D0\u05D1\x03\x02\x02\x02\u05D1\x8D\x03\x02\x02\x02\u05D2\u05D0\x03" +
		"\x02\x02\x02\u05D3\u05D5\x07\xBC\x02\x02\u05D4\u05D6\x072\x02\x02\u05D5" +
		"\u05D4\x03\x02\x02\x02\u05D5\u05D6\x03\x02\x02\x02\u05D6\u05D7\x03\x02" +
		"\x02\x02\u05D7\u05DC\x05\x0E\b\x02\u05D8\u05DA\x07q\x02\x02\u05D9\u05D8" +
		"\x03\x02\x02\x02\u05D9\u05DA\x03\x02\x02\x02\u05DA\u05DB\x03\x02\x02\x02" +
		"\u05DB\u05DD\x07r\x02\x02\u05DC\u05D9\x03\x02\x02\x02\u05DC\u05DD\x03" +
		"\x02\x02\x02\u05DD\u05E6\x03\x02\x02\x02\u05DE\u05E4\x07\xC9\x02\x02\u05DF" +
		"\u05E1\t\x1E\x02\x02\u05E0\u05DF\x03\x02\x02\x02\u05E0\u05E1\x03\x02\x02" +
		"\x02\u05E1\u05E2\x03\x02\x02\x02\u05E2\u05E5\x05\x1E\x10\x02\u05E3\u05E5" +
		"\x05\b\x05\x02\u05E4\u05E0\x03\x02\x02\x02\u05E4\u05E3\x03\x02\x02\x02" +
		"\u05E5\u05E7\x03\x02\x02\x02\u05E6\u05DE\x03\x02\x02\x02\u05E6\u05E7\x03" +
		"\x02\x02\x02\u05E7\u05EB\x03\x02\x02\x02\u05E8\u05EA\t!\x02\x02\u05E9" +
		"\u05E8\x03\x02\x02\x02\u05EA\u05ED\x03\x02\x02\x02\u05EB\u05E9\x03\x02" +
		"\x02\x02\u05EB\u05EC\x03\x02\x02\x02\u05EC\x8F\x03\x02\x02\x02\u05ED\u05EB" +
		"\x03\x02\x02\x02\u05EE\u05EF\x07\x9F\x02\x02\u05EF\u05F4\x05\x92J\x02" +
		"\u05F0\u05F1\x07\xC3\x02\x02\u05F1\u05F3\x05\x92J\x02\u05F2\u05F0\x03" +
		"\x02\x02\x02\u05F3\u05F6\x03\x02\x02\x02\u05F4\u05F2\x03\x02\x02\x02\u05F4" +
		"\u05F5\x03\x02\x02\x02\u05F5\x91\x03\x02\x02\x02\u05F6\u05F4\x03\x02\x02" +
		"\x02\u05F7\u05F8\t\x1D\x02\x02\u05F8\u05FB\x072\x02\x02\u05F9\u05FC\x05" +
		"\b\x05\x02\u05FA\u05FC\x07\xB8\x02\x02\u05FB\u05F9\x03\x02\x02\x02\u05FB" +
		"\u05FA\x03\x02\x02\x02\u05FC\u060B\x03\x02\x02\x02\u05FD\u05FE\x07\x13" +
		"\x02\x02\u05FE\u0601\x07r\x02\x02\u05FF\u0601\x07\xBD\x02\x02\u0600\u05FD" +
		"\x03\x02\x02\x02\u0600\u05FF\x03\x02\x02\x02\u0601\u0602\x03\x02\x02\x02" +
		"\u0602\u0603\x07t\x02\x02\u0603\u0604\x07r\x02\x02\u0604\u060B\x07\xBD" +
		"\x02\x02\u0605\u0608\x07\xBD\x02\x02\u0606\u0607\x07\xC9\x02\x02\u0607" +
		"\u0609\t\"\x02\x02\u0608\u0606\x03\x02\x02\x02\u0608\u0609\x03\x02\x02" +
		"\x02\u0609\u060B\x03\x02\x02\x02\u060A\u05F7\x03\x02\x02\x02\u060A\u0600" +
		"\x03\x02\x02\x02\u060A\u0605\x03\x02\x02\x02\u060B\x93\x03\x02\x02\x02" +
		"\u060C\u060D\x07W\x02\x02\u060D\u060E\x07\xBD\x02\x02\u060E\u060F\x05" +
		"\n\x06\x02\u060F\x95\x03\x02\x02\x02\u0610\u0611\x07\x92\x02\x02\u0611" +
		"\u0612\x05\n\x06\x02\u0612\u0616\x07t\x02\x02\u0613\u0617\x05\n\x06\x02" +
		"\u0614\u0615\x07.\x02\x02\u0615\u0617\x07\xBD\x02\x02\u0616\u0613\x03" +
		"\x02\x02\x02\u0616\u0614\x03\x02\x02\x02\u0617\u0619\x03\x02\x02\x02\u0618" +
		"\u061A\x05\x90I\x02\u0619\u0618\x03\x02\x02\x02\u0619\u061A\x03\x02\x02" +
		"\x02\u061A\u0620\x03\x02\x02\x02\u061B\u0621\x07Y\x02\x02\u061C\u061E" +
		"\x07\xBD\x02\x02\u061D\u061F\x07s\x02\x02\u061E\u061D\x03\x02\x02\x02" +
		"\u061E\u061F\x03\x02\x02\x02\u061F\u0621\x03\x02\x02\x02\u0620\u061B\x03" +
		"\x02\x02\x02\u0620\u061C\x03\x02\x02\x02\u0621\u0622\x03\x02\x02\x02\u0622" +
		"\u0627\x05\x98M\x02\u0623\u0624\x07\xC3\x02\x02\u0624\u0626\x05\x98M\x02" +
		"\u0625\u0623\x03\x02\x02\x02\u0626\u0629\x03\x02\x02\x02\u0627\u0625\x03" +
		"\x02\x02\x02\u0627\u0628\x03\x02\x02\x02\u0628\u062C\x03\x02\x02\x02\u0629" +
		"\u0627\x03\x02\x02\x02\u062A\u062B\x07\x9F\x02\x02\u062B\u062D\x07\xBD" +
		"\x02\x02\u062C\u062A\x03\x02\x02\x02\u062C\u062D\x03\x02\x02\x02\u062D" +
		"\u062F\x03\x02\x02\x02\u062E\u0630\x07\xA8\x02\x02\u062F\u062E\x03\x02" +
		"\x02\x02\u062F\u0630\x03\x02\x02\x02\u0630\u0631\x03\x02\x02\x02\u0631" +
		"\u0633\x072\x02\x02\u0632\u0634\x05\x94K\x02\u0633\u0632\x03\x02\x02\x02" +
		"\u0633\u0634\x03\x02\x02\x02\u0634\x97\x03\x02\x02\x02\u0635\u0636\t#" +
		"\x02\x02\u0636\x99\x03\x02\x02\x02\u0637\u0638\x07\x9A\x02\x02\u0638\u063A" +
		"\x05\n\x06\x02\u0639\u063B\x05\f\x07\x02\u063A\u0639\x03\x02\x02\x02\u063A" +
		"\u063B\x03\x02\x02\x02\u063B\u063D\x03\x02\x02\x02\u063C\u063E\x05\x90" +
		"I\x02\u063D\u063C\x03\x02\x02\x02\u063D\u063E\x03\x02\x02\x02\u063E\u063F" +
		"\x03\x02\x02\x02\u063F\u0640\x072\x02\x02\u0640\u0644\x052\x1A\x02\u0641" +
		"\u0642\x07\x9F\x02\x02\u0642\u0643\x07;\x02\x02\u0643\u0645\x07v\x02\x02" +
		"\u0644\u0641\x03\x02\x02\x02\u0644\u0645\x03\x02\x02\x02\u0645\x9B\x03" +
		"\x02\x02\x02\u0646\u0647\x07C\x02\x02\u0647\u0648\x07\x8B\x02\x02\u0648" +
		"\u0655\x05\n\x06\x02\u0649\u064D\x05\xA8U\x02\u064A\u064C\x05\xA6T\x02" +
		"\u064B\u064A\x03\x02\x02\x02\u064C\u064F\x03\x02\x02\x02\u064D\u064B\x03" +
		"\x02\x02\x02\u064D\u064E\x03\x02\x02\x02\u064E\u0656\x03\x02\x02\x02\u064F" +
		"\u064D\x03\x02\x02\x02\u0650\u0651\x07\x9F\x02\x02\u0651\u0652\x05\x12" +
		"\n\x02\u0652\u0653\x072\x02\x02\u0653\u0654\x052\x1A\x02\u0654\u0656\x03" +
		"\x02\x02\x02\u0655\u0649\x03\x02\x02\x02\u0655\u0650\x03\x02\x02\x02\u0656" +
		"\u06F8\x03\x02\x02\x02\u0657\u0658\x07/\x02\x02\u0658\u0659\x07\x8B\x02" +
		"\x02\u0659\u065C\x05\n\x06\x02\u065A\u065B\x07\x9F\x02\x02\u065B\u065D" +
		"\t$\x02\x02\u065C\u065A\x03\x02\x02\x02\u065C\u065D\x03\x02\x02\x02\u065D" +
		"\u065E\x03\x02\x02\x02\u065E\u065F\x05\xC2b\x02\u065F\u06F8\x03\x02\x02" +
		"\x02\u0660\u0664\x07C\x02\x02\u0661\u0663\x05\xBC_\x02\u0662\u0661\x03" +
		"\x02\x02\x02\u0663\u0666\x03\x02\x02\x02\u0664\u0662\x03\x02\x02\x02\u0664" +
		"\u0665\x03\x02\x02\x02\u0665\u0667\x03\x02\x02\x02\u0666\u0664\x03\x02" +
		"\x02\x02\u0667\u0668\x07d\x02\x02\u0668\u0669\x05\b\x05\x02\u0669\u066A" +
		"\x07t\x02\x02\u066A\u066B\x05\n\x06\x02\u066B\u066C\x05\xC0a\x02\u066C" +
		"\u06F8\x03\x02\x02\x02\u066D\u066E\t%\x02\x02\u066E\u066F\x07\x16\x02" +
		"\x02\u066F\u0672\x05\n\x06\x02\u0670\u0671\x072\x02\x02\u0671\u0673\x05" +
		"\x0E\b\x02\u0672\u0670\x03\x02\x02\x02\u0672\u0673\x03\x02\x02\x02\u0673" +
		"\u0677\x03\x02\x02\x02\u0674\u0676\x05\xA4S\x02\u0675\u0674\x03\x02\x02" +
		"\x02\u0676\u0679\x03\x02\x02\x02\u0677\u0675\x03\x02\x02\x02\u0677\u0678" +
		"\x03\x02\x02\x02\u0678\u06F8\x03\x02\x02\x02\u0679\u0677\x03\x02\x02\x02" +
		"\u067A\u067B\x07C\x02\x02\u067B\u0683\x07\x87\x02\x02\u067C\u067F\x05" +
		"\b\x05\x02\u067D\u067E\x074\x02\x02\u067E\u0680\x05\b\x05\x02\u067F\u067D" +
		"\x03\x02\x02\x02\u067F\u0680\x03\x02\x02\x02\u0680\u0684\x03\x02\x02\x02" +
		"\u0681\u0682\x074\x02\x02\u0682\u0684\x05\b\x05\x02\u0683\u067C\x03\x02" +
		"\x02\x02\u0683\u0681\x03\x02\x02\x02\u0684\u06F8\x03\x02\x02\x02\u0685" +
		"\u0686\x07C\x02\x02\u0686\u0687\x07\x17\x02\x02\u0687\u0688\x05\n\x06" +
		"\x02\u0688\u0689\x07Y\x02\x02\u0689\u068A\x05\n\x06\x02\u068A\u06F8\x03" +
		"\x02\x02\x02\u068B\u068C\x07C\x02\x02\u068C\u068D\x07\x19\x02\x02\u068D" +
		"\u069F\x05\n\x06\x02\u068E\u068F\x07[\x02\x02\u068F\u0694\x05\x0E\b\x02" +
		"\u0690\u0692\x07q\x02\x02\u0691\u0690\x03\x02\x02\x02\u0691\u0692\x03" +
		"\x02\x02\x02\u0692\u0693\x03\x02\x02\x02\u0693\u0695\x07r\x02\x02\u0694" +
		"\u0691\x03\x02\x02\x02\u0694\u0695\x03\x02\x02\x02\u0695\u06A0\x03\x02" +
		"\x02\x02\u0696\u0697\x072\x02\x02\u0697\u0698\x07\x8B\x02\x02\u0698\u069C" +
		"\x05\xA8U\x02\u0699\u069B\x05\xA6T\x02\u069A\u0699\x03\x02\x02\x02\u069B" +
		"\u069E\x03\x02\x02\x02\u069C\u069A\x03\x02\x02\x02\u069C\u069D\x03\x02" +
		"\x02\x02\u069D\u06A0\x03\x02\x02\x02\u069E\u069C\x03\x02\x02\x02\u069F" +
		"\u068E\x03\x02\x02\x02\u069F\u0696\x03\x02\x02\x02\u06A0\u06F8\x03\x02" +
		"\x02\x02\u06A1\u06A2\x07O\x02\x02\u06A2\u06A5\x05\x9EP\x02\u06A3\u06A4" +
		"\x07b\x02\x02\u06A4\u06A6\x07V\x02\x02\u06A5\u06A3\x03\x02\x02\x02\u06A5" +
		"\u06A6\x03\x02\x02\x02\u06A6\u06A7\x03\x02\x02\x02\u06A7\u06AC\x05\xA0" +
		"Q\x02\u06A8\u06A9\x07\xC3\x02\x02\u06A9\u06AB\x05\xA0Q\x02\u06AA\u06A8" +
		"\x03\x02\x02\x02\u06AB\u06AE\x03\x02\x02\x02\u06AC\u06AA\x03\x02\x02\x02" +
		"\u06AC\u06AD\x03\x02\x02\x02\u06AD\u06B1\x03\x02\x02\x02\u06AE\u06AC\x03" +
		"\x02\x02\x02\u06AF\u06B0\x07\x9F\x02\x02\u06B0\u06B2\x05\x12\n\x02\u06B1" +
		"\u06AF\x03\x02\x02\x02\u06B1\u06B2\x03\x02\x02\x02\u06B2\u06F8\x03\x02" +
		"\x02\x02\u06B3\u06B4\x07\x93\x02\x02\u06B4\u06B5\x07\x8B\x02\x02\u06B5" +
		"\u06B8\x05\n\x06\x02\u06B6\u06B7\x07\x9F\x02\x02\u06B7\u06B9\x05\x12\n" +
		"\x02\u06B8\u06B6\x03\x02\x02\x02\u06B8\u06B9\x03\x02\x02\x02\u06B9\u06F8" +
		"\x03\x02\x02\x02\u06BA\u06BB\t&\x02\x02\u06BB\u06C0\x05\xA2R\x02\u06BC" +
		"\u06BD\x07\xC3\x02\x02\u06BD\u06BF\x05\xA2R\x02\u06BE\u06BC\x03\x02\x02" +
		"\x02\u06BF\u06C2\x03\x02\x02\x02\u06C0\u06BE\x03\x02\x02\x02\u06C0\u06C1" +
		"\x03\x02\x02\x02\u06C1\u06CF\x03\x02\x02\x02\u06C2\u06C0\x03\x02\x02\x02" +
		"\u06C3\u06C9\x07t\x02\x02\u06C4\u06C7\x05\b\x05\x02\u06C5\u06C7\x07\x87" +
		"\x02\x02\u06C6\u06C4\x03\x02\x02\x02\u06C6\u06C5\x03\x02\x02\x02\u06C7" +
		"\u06C8\x03\x02\x02\x02\u06C8\u06CA\x07\xC5\x02\x02\u06C9\u06C6\x03\x02" +
		"\x02\x02\u06C9\u06CA\x03\x02\x02\x02\u06CA\u06CB\x03\x02\x02\x02\u06CB" +
		"\u06CD\x05\n\x06\x02\u06CC\u06CE\x05\f\x07\x02\u06CD\u06CC\x03\x02\x02" +
		"\x02\u06CD\u06CE\x03\x02\x02\x02\u06CE\u06D0\x03\x02\x02\x02\u06CF\u06C3" +
		"\x03\x02\x02\x02\u06CF\u06D0\x03\x02\x02\x02\u06D0\u06D1\x03\x02\x02\x02" +
		"\u06D1\u06D2\t\'\x02\x02\u06D2\u06D7\x05\b\x05\x02\u06D3\u06D4\x07\xC3" +
		"\x02\x02\u06D4\u06D6\x05\b\x05\x02\u06D5\u06D3\x03\x02\x02\x02\u06D6\u06D9" +
		"\x03\x02\x02\x02\u06D7\u06D5\x03\x02\x02\x02\u06D7\u06D8\x03\x02\x02\x02" +
		"\u06D8\u06DE\x03\x02\x02\x02\u06D9\u06D7\x03\x02\x02\x02\u06DA\u06DB\x07" +
		"\x9F\x02\x02\u06DB\u06DC\x07_\x02\x02\u06DC\u06DF\x07v\x02\x02\u06DD\u06DF" +
		"\x079\x02\x02\u06DE\u06DA\x03\x02\x02\x02\u06DE\u06DD\x03\x02\x02\x02" +
		"\u06DE\u06DF\x03\x02\x02\x02\u06DF\u06E2\x03\x02\x02\x02\u06E0\u06E1\x07" +
		"2\x02\x02\u06E1\u06E3\x05\b\x05\x02\u06E2\u06E0\x03\x02\x02\x02\u06E2" +
		"\u06E3\x03\x02\x02\x02\u06E3\u06F8\x03\x02\x02\x02\u06E4\u06E5\t(\x02" +
		"\x02\u06E5\u06EF\x07\x92\x02\x02\u06E6\u06F0\x07.\x02\x02\u06E7\u06EC" +
		"\x05\n\x06\x02\u06E8\u06E9\x07\xC3\x02\x02\u06E9\u06EB\x05\n\x06\x02\u06EA" +
		"\u06E8\x03\x02\x02\x02\u06EB\u06EE\x03\x02\x02\x02\u06EC\u06EA\x03\x02" +
		"\x02\x02\u06EC\u06ED\x03\x02\x02\x02\u06ED\u06F0\x03\x02\x02\x02\u06EE" +
		"\u06EC\x03\x02\x02\x02\u06EF\u06E6\x03\x02\x02\x02\u06EF\u06E7\x03\x02" +
		"\x02\x02\u06F0\u06F1\x03\x02\x02\x02\u06F1\u06F5\x07t\x02\x02\u06F2\u06F6" +
		"\x05\n\x06\x02\u06F3\u06F4\x07.\x02\x02\u06F4\u06F6\x07\xBD\x02\x02\u06F5" +
		"\u06F2\x03\x02\x02\x02\u06F5\u06F3\x03\x02\x02\x02\u06F6\u06F8\x03\x02" +
		"\x02\x02\u06F7\u0646\x03\x02\x02\x02\u06F7\u0657\x03\x02\x02\x02\u06F7" +
		"\u0660\x03\x02\x02\x02\u06F7\u066D\x03\x02\x02\x02\u06F7\u067A\x03\x02" +
		"\x02\x02\u06F7\u0685\x03\x02\x02\x02\u06F7\u068B\x03\x02\x02\x02\u06F7" +
		"\u06A1\x03\x02\x02\x02\u06F7\u06B3\x03\x02\x02\x02\u06F7\u06BA\x03\x02" +
		"\x02\x02\u06F7\u06E4\x03\x02\x02\x02\u06F8\x9D\x03\x02\x02\x02\u06F9\u06FA" +
		"\t)\x02\x02\u06FA\x9F\x03\x02\x02\x02\u06FB\u0702\x05\n\x06\x02\u06FC" +
		"\u0700\x07t\x02\x02\u06FD\u0701\x05\n\x06\x02\u06FE\u06FF\x07.\x02\x02" +
		"\u06FF\u0701\x07\xBD\x02\x02\u0700\u06FD\x03\x02\x02\x02\u0700\u06FE\x03" +
		"\x02\x02\x02\u0701\u0703\x03\x02\x02\x02\u0702\u06FC\x03\x02\x02\x02\u0702" +
		"\u0703\x03\x02\x02\x02\u0703\xA1\x03\x02\x02\x02\u0704\u0706\n*\x02\x02" +
		"\u0705\u0704\x03\x02\x02\x02\u0706\u0707\x03\x02\x02\x02\u0707\u0705\x03" +
		"\x02\x02\x02\u0707\u0708\x03\x02\x02\x02\u0708\u070A\x03\x02\x02\x02\u0709" +
		"\u070B\x05\f\x07\x02\u070A\u0709\x03\x02\x02\x02\u070A\u070B\x03\x02\x02" +
		"\x02\u070B\xA3\x03\x02\x02\x02\u070C\u0712\x05\b\x05\x02\u070D\u0712\x07" +
		"\xBA\x02\x02\u070E\u0712\x07\xCC\x02\x02\u070F\u0712\x07\x9F\x02\x02\u0710" +
		"\u0712\x078\x02\x02\u0711\u070C\x03\x02\x02\x02\u0711\u070D\x03\x02\x02" +
		"\x02\u0711\u070E\x03\x02\x02\x02\u0711\u070F\x03\x02\x02\x02\u0711\u0710" +
		"\x03\x02\x02\x02\u0712\xA5\x03\x02\x02\x02\u0713\u0716\x07t\x02\x02\u0714" +
		"\u0717\x05\b\x05\x02\u0715\u0717\x07}\x02\x02\u0716\u0714\x03\x02\x02" +
		"\x02\u0716\u0715\x03\x02\x02\x02\u0717\u0719\x03\x02\x02\x02\u0718\u071A" +
		"\x05\x12\n\x02\u0719\u0718\x03\x02\x02\x02\u0719\u071A\x03\x02\x02\x02" +
		"\u071A\u0728\x03\x02\x02\x02\u071B\u071E\x07\xBD\x02\x02\u071C\u071F\x05" +
		"\b\x05\x02\u071D\u071F\x07}\x02\x02\u071E\u071C\x03\x02\x02\x02\u071E" +
		"\u071D\x03\x02\x02\x02\u071F\u0728\x03\x02\x02\x02\u0720\u0725\x07\x9F" +
		"\x02\x02\u0721\u0726\x05\x12\n\x02\u0722\u0723\x07\xBD\x02\x02\u0723\u0724" +
		"\x07\xC9\x02\x02\u0724\u0726\x07\xBA\x02\x02\u0725\u0721\x03\x02\x02\x02" +
		"\u0725\u0722\x03\x02\x02\x02\u0726\u0728\x03\x02\x02\x02\u0727\u0713\x03" +
		"\x02\x02\x02\u0727\u071B\x03\x02\x02\x02\u0727\u0720\x03\x02\x02\x02\u0728" +
		"\xA7\x03\x02\x02\x02\u0729\u072A\x07\xBF\x02\x02\u072A\u0731\x05\xAAV" +
		"\x02\u072B\u072D\x07\xC3\x02\x02\u072C\u072E\x05\xAAV\x02\u072D\u072C" +
		"\x03\x02\x02\x02\u072D\u072E\x03\x02\x02\x02\u072E\u0730\x03\x02\x02\x02" +
		"\u072F\u072B\x03\x02\x02\x02\u0730\u0733\x03\x02\x02\x02\u0731\u072F\x03" +
		"\x02\x02\x02\u0731\u0732\x03\x02\x02\x02\u0732\u0734\x03\x02\x02\x02\u0733" +
		"\u0731\x03\x02\x02\x02\u0734\u0735\x07\xC0\x02\x02\u0735\xA9\x03\x02\x02" +
		"\x02\u0736\u0741\x05\xACW\x02\u0737\u0739\x05\xB0Y\x02\u0738\u0737\x03" +
		"\x02\x02\x02\u0739\u073A\x03\x02\x02\x02\u073A\u0738\x03\x02\x02\x02\u073A" +
		"\u073B\x03\x02\x02\x02\u073B\u0741\x03\x02\x02\x02\u073C\u0741\x05\xBA" +
		"^\x02\u073D\u073E\x07%\x02\x02\u073E\u073F\x07\xAA\x02\x02\u073F\u0741" +
		"\x05\f\x07\x02\u0740\u0736\x03\x02\x02\x02\u0740\u0738\x03\x02\x02\x02" +
		"\u0740\u073C\x03\x02\x02\x02\u0740\u073D\x03\x02\x02\x02\u0741\xAB\x03" +
		"\x02\x02\x02\u0742\u0746\x05\b\x05\x02\u0743\u0744\x072\x02\x02\u0744" +
		"\u0747\x05\x14\v\x02\u0745\u0747\x05\x0E\b\x02\u0746\u0743\x03\x02\x02" +
		"\x02\u0746\u0745\x03\x02\x02\x02\u0746\u0747\x03\x02\x02\x02\u0747\u074B" +
		"\x03\x02\x02\x02\u0748\u074A\x05\xAEX\x02\u0749\u0748\x03\x02\x02\x02" +
		"\u074A\u074D\x03\x02\x02\x02\u074B\u0749\x03\x02\x02\x02\u074B\u074C\x03" +
		"\x02\x02\x02\u074C\xAD\x03\x02\x02\x02\u074D\u074B\x03\x02\x02\x02\u074E" +
		"\u0763\x05\xB0Y\x02\u074F\u0763\x05\xBA^\x02\u0750\u0751\x07>\x02\x02" +
		"\u0751\u0763\x05\b\x05\x02\u0752\u0757\x07\x05\x02\x02\u0753\u0754\x07" +
		"\xBF\x02\x02\u0754\u0755\x05\x16\f\x02\u0755\u0756\x07\xC0\x02\x02\u0756" +
		"\u0758\x03\x02\x02\x02\u0757\u0753\x03\x02\x02\x02\u0757\u0758\x03\x02" +
		"\x02\x02\u0758\u0763\x03\x02\x02\x02\u0759\u0763\x07\xA8\x02\x02\u075A" +
		"\u0760\x07\xBD\x02\x02\u075B\u075C\x07\x9F\x02\x02\u075C\u0761\x05\x12" +
		"\n\x02\u075D\u075E\x072\x02\x02\u075E\u075F\x07\x14\x02\x02\u075F\u0761" +
		"\t+\x02\x02\u0760\u075B\x03\x02\x02\x02\u0760\u075D\x03\x02\x02\x02\u0760" +
		"\u0761\x03\x02\x02\x02\u0761\u0763\x03\x02\x02\x02\u0762\u074E\x03\x02" +
		"\x02\x02\u0762\u074F\x03\x02\x02\x02\u0762\u0750\x03\x02\x02\x02\u0762" +
		"\u0752\x03\x02\x02\x02\u0762\u0759\x03\x02\x02\x02\u0762\u075A\x03\x02" +
		"\x02\x02\u0763\xAF\x03\x02\x02\x02\u0764\u0765\x07A\x02\x02\u0765\u0767" +
		"\x05\b\x05\x02\u0766\u0764\x03\x02\x02\x02\u0766\u0767\x03\x02\x02\x02" +
		"\u0767\u0768\x03\x02\x02\x02\u0768\u076A\x05\xB2Z\x02\u0769\u076B\x07" +
		"\xA9\x02\x02\u076A\u0769\x03\x02\x02\x02\u076A\u076B\x03\x02\x02\x02\u076B" +
		"\xB1\x03\x02\x02\x02\u076C\u076E\x07q\x02\x02\u076D\u076C\x03\x02\x02" +
		"\x02\u076D\u076E\x03\x02\x02\x02\u076E\u076F\x03\x02\x02\x02\u076F\u07A6" +
		"\x07r\x02\x02\u0770\u0771\x07}\x02\x02\u0771\u0774\x07k\x02\x02\u0772" +
		"\u0774\x07\x95\x02\x02\u0773\u0770\x03\x02\x02\x02\u0773\u0772\x03\x02" +
		"\x02\x02\u0774\u0776\x03\x02\x02\x02\u0775\u0777\t,\x02\x02\u0776\u0775" +
		"\x03\x02\x02\x02\u0776\u0777\x03\x02\x02\x02\u0777\u0779\x03\x02\x02\x02" +
		"\u0778\u077A\x05\xBE`\x02\u0779\u0778\x03\x02\x02\x02\u0779\u077A\x03" +
		"\x02\x02\x02\u077A\u077E\x03\x02\x02\x02\u077B\u077D\x05\xB6\\\x02\u077C" +
		"\u077B\x03\x02\x02\x02\u077D\u0780\x03\x02\x02\x02\u077E\u077C\x03\x02" +
		"\x02\x02\u077E\u077F\x03\x02\x02\x02\u077F\u07A6\x03\x02\x02\x02\u0780" +
		"\u077E\x03\x02\x02\x02\u0781\u0783\x07;\x02\x02\u0782\u0784\x07\xA8\x02" +
		"\x02\u0783\u0782\x03\x02\x02\x02\u0783\u0784\x03\x02\x02\x02\u0784\u0785" +
		"\x03\x02\x02\x02\u0785\u0786\x07\xBF\x02\x02\u0786\u0787\x05\x14\v\x02" +
		"\u0787\u0788\x07\xC0\x02\x02\u0788\u07A6\x03\x02\x02\x02\u0789\u078A\x07" +
		"Z\x02\x02\u078A\u078C\x07k\x02\x02\u078B\u078D\x05\f\x07\x02\u078C\u078B" +
		"\x03\x02\x02\x02\u078C\u078D\x03\x02\x02\x02\u078D\u078F\x03\x02\x02\x02" +
		"\u078E\u0789\x03\x02\x02\x02\u078E\u078F\x03\x02\x02\x02\u078F\u0790\x03" +
		"\x02\x02\x02\u0790\u0791\x07\x82\x02\x02\u0791\u0793\x05\n\x06\x02\u0792" +
		"\u0794\x05\f\x07\x02\u0793\u0792\x03\x02\x02\x02\u0793\u0794\x03\x02\x02" +
		"\x02\u0794\u0798\x03\x02\x02\x02\u0795\u0797\x05\xB8]\x02\u0796\u0795" +
		"\x03\x02\x02\x02\u0797\u079A\x03\x02\x02\x02\u0798\u0796\x03\x02\x02\x02" +
		"\u0798\u0799\x03\x02\x02\x02\u0799\u07A6\x03\x02\x02\x02\u079A\u0798\x03" +
		"\x02\x02\x02\u079B\u079C\x07I\x02\x02\u079C\u079F\x05\xB4[\x02\u079D\u079E" +
		"\x07Y\x02\x02\u079E\u07A0\x05\b\x05\x02\u079F\u079D\x03\x02\x02\x02\u079F" +
		"\u07A0\x03\x02\x02\x02\u07A0\u07A3\x03\x02\x02\x02\u07A1\u07A2\x07\x9F" +
		"\x02\x02\u07A2\u07A4\x07\x99\x02\x02\u07A3\u07A1\x03\x02\x02\x02\u07A3" +
		"\u07A4\x03\x02\x02\x02\u07A4\u07A6\x03\x02\x02\x02\u07A5\u076D\x03\x02" +
		"\x02\x02\u07A5\u0773\x03\x02\x02\x02\u07A5\u0781\x03\x02\x02\x02\u07A5" +
		"\u078E\x03\x02\x02\x02\u07A5\u079B\x03\x02\x02\x02\u07A6\xB3\x03\x02\x02" +
		"\x02\u07A7\u07AC\x05\x1C\x0F\x02\u07A8\u07A9\t-\x02\x02\u07A9\u07AB\x05" +
		"\x1C\x0F\x02\u07AA\u07A8\x03\x02\x02\x02\u07AB\u07AE\x03\x02\x02\x02\u07AC" +
		"\u07AA\x03\x02\x02\x02\u07AC\u07AD\x03\x02\x02\x02\u07AD\xB5\x03\x02\x02" +
		"\x02\u07AE\u07AC\x03\x02\x02\x02\u07AF\u07B2\x07t\x02\x02\u07B0\u07B3" +
		"\x05\b\x05\x02\u07B1\u07B3\x07}\x02\x02\u07B2\u07B0\x03\x02\x02\x02\u07B2" +
		"\u07B1\x03\x02\x02\x02\u07B3\u07B5\x03\x02\x02\x02\u07B4\u07B6\x05\x12" +
		"\n\x02\u07B5\u07B4\x03\x02\x02\x02\u07B5\u07B6\x03\x02\x02\x02\u07B6\u07BF" +
		"\x03\x02\x02\x02\u07B7\u07BC\x07\x9F\x02\x02\u07B8\u07BD\x05\x12\n\x02" +
		"\u07B9\u07BA\x07\xBD\x02\x02\u07BA\u07BB\x07\xC9\x02\x02\u07BB\u07BD\x07" +
		"\xBA\x02\x02\u07BC\u07B8\x03\x02\x02\x02\u07BC\u07B9\x03\x02\x02\x02\u07BD" +
		"\u07BF\x03\x02\x02\x02\u07BE\u07AF\x03\x02\x02\x02\u07BE\u07B7\x03\x02" +
		"\x02\x02\u07BF\xB7\x03\x02\x02\x02\u07C0\u07C1\x07t\x02\x02\u07C1\u07C7" +
		"\t.\x02\x02\u07C2\u07C8\x079\x02\x02\u07C3\u07C4\x07\t\x02\x02\u07C4\u07C8" +
		"\x07\xBD\x02\x02\u07C5\u07C6\x07\x89\x02\x02\u07C6\u07C8\t/\x02\x02\u07C7" +
		"\u07C2\x03\x02\x02\x02\u07C7\u07C3\x03\x02\x02\x02\u07C7\u07C5\x03\x02" +
		"\x02\x02\u07C8\u07CB\x03\x02\x02\x02\u07C9\u07CB\x07\xA8\x02\x02\u07CA" +
		"\u07C0\x03\x02\x02\x02\u07CA\u07C9\x03\x02\x02\x02\u07CB\xB9\x03\x02\x02" +
		"\x02\u07CC\u07CD\x07d\x02\x02\u07CD\u07D1\x05\b\x05\x02\u07CE\u07D0\t" +
		"0\x02\x02\u07CF\u07CE\x03\x02\x02\x02\u07D0\u07D3\x03\x02\x02\x02\u07D1" +
		"\u07CF\x03\x02\x02\x02\u07D1\u07D2\x03\x02\x02\x02\u07D2\u07D5\x03\x02" +
		"\x02\x02\u07D3\u07D1\x03\x02\x02\x02\u07D4\u07D6\x05\xBE`\x02\u07D5\u07D4" +
		"\x03\x02\x02\x02\u07D5\u07D6\x03\x02\x02\x02\u07D6\u07D9\x03\x02\x02\x02" +
		"\u07D7\u07D8\x07\x06\x02\x02\u07D8\u07DA\x05\f\x07\x02\u07D9\u07D7\x03" +
		"\x02\x02\x02\u07D9\u07DA\x03\x02\x02\x02\u07DA\u07DD\x03\x02\x02\x02\u07DB" +
		"\u07DC\x07\x9D\x02\x02\u07DC\u07DE\x05\x14\v\x02\u07DD\u07DB\x03\x02\x02" +
		"\x02\u07DD\u07DE\x03\x02\x02\x02\u07DE\u07E2\x03\x02\x02\x02\u07DF\u07E1" +
		"\x05\xB6\\\x02\u07E0\u07DF\x03\x02\x02\x02\u07E1\u07E4\x03\x02\x02\x02" +
		"\u07E2\u07E0\x03\x02\x02\x02\u07E2\u07E3\x03\x02\x02\x02\u07E3\xBB\x03" +
		"\x02\x02\x02\u07E4\u07E2\x03\x02\x02\x02\u07E5\u07E6\t1\x02\x02\u07E6" +
		"\xBD\x03\x02\x02\x02\u07E7\u07E8\x07\xBF\x02\x02\u07E8\u07ED\x050\x19" +
		"\x02\u07E9\u07EA\x07\xC3\x02\x02\u07EA\u07EC\x050\x19\x02\u07EB\u07E9" +
		"\x03\x02\x02\x02\u07EC\u07EF\x03\x02\x02\x02\u07ED\u07EB\x03\x02\x02\x02" +
		"\u07ED\u07EE\x03\x02\x02\x02\u07EE\u07F0\x03\x02\x02\x02\u07EF\u07ED\x03" +
		"\x02\x02\x02\u07F0\u07F1\x07\xC0\x02\x02\u07F1\xBF\x03\x02\x02\x02\u07F2" +
		"\u07F4\x05\xBE`\x02\u07F3\u07F2\x03\x02\x02\x02\u07F3\u07F4\x03\x02\x02" +
		"\x02\u07F4\u07F7\x03\x02\x02\x02\u07F5\u07F6\x07\x06\x02\x02\u07F6\u07F8" +
		"\x05\f\x07\x02\u07F7\u07F5\x03\x02\x02\x02\u07F7\u07F8\x03\x02\x02\x02" +
		"\u07F8\u07FB\x03\x02\x02\x02\u07F9\u07FA\x07\x9D\x02\x02\u07FA\u07FC\x05" +
		"\x14\v\x02\u07FB\u07F9\x03\x02\x02\x02\u07FB\u07FC\x03\x02\x02\x02\u07FC" +
		"\u0807\x03\x02\x02\x02\u07FD\u07FE\x07+\x02\x02\u07FE\u0805\x07\xBD\x02" +
		"\x02\u07FF\u0800\x07d\x02\x02\u0800\u0803\x05\b\x05\x02\u0801\u0802\x07" +
		"Y\x02\x02\u0802\u0804\x05\b\x05\x02\u0803\u0801\x03\x02\x02\x02\u0803" +
		"\u0804\x03\x02\x02\x02\u0804\u0806\x03\x02\x02\x02\u0805\u07FF\x03\x02" +
		"\x02\x02\u0805\u0806\x03\x02\x02\x02\u0806\u0808\x03\x02\x02\x02\u0807" +
		"\u07FD\x03\x02\x02\x02\u0807\u0808\x03\x02\x02\x02\u0808\u0812\x03\x02" +
		"\x02\x02\u0809\u0811\x05\xB6\\\x02\u080A\u080B\t2\x02\x02\u080B\u0811" +
		"\x07\xBD\x02\x02\u080C\u080D\x07\xC3\x02\x02\u080D\u080E\x07\xBD\x02\x02" +
		"\u080E\u080F\x07\xC9\x02\x02\u080F\u0811\x07\xBA\x02\x02\u0810\u0809\x03" +
		"\x02\x02\x02\u0810\u080A\x03\x02\x02\x02\u0810\u080C\x03\x02\x02\x02\u0811" +
		"\u0814\x03\x02\x02\x02\u0812\u0810\x03\x02\x02\x02\u0812\u0813\x03\x02" +
		"\x02\x02\u0813\xC1\x03\x02\x02\x02\u0814\u0812\x03\x02\x02\x02\u0815\u0816" +
		"\x07-\x02\x02\u0816\u081B\x05\xAAV\x02\u0817\u0818\x07\xC3\x02\x02\u0818" +
		"\u081A\x05\xAAV\x02\u0819\u0817\x03\x02\x02\x02\u081A\u081D\x03\x02\x02" +
		"\x02\u081B\u0819\x03\x02\x02\x02\u081B\u081C\x03\x02\x02\x02\u081C\u0860" +
		"\x03\x02\x02\x02\u081D\u081B\x03\x02\x02\x02\u081E\u081F\x07/\x02\x02" +
		"\u081F\u0820\x07?\x02\x02\u0820\u082E\x05\b\x05\x02\u0821\u0825\x05\x0E" +
		"\b\x02\u0822\u0824\x05\xAEX\x02\u0823\u0822\x03\x02\x02\x02\u0824\u0827" +
		"\x03\x02\x02\x02\u0825\u0823\x03\x02\x02\x02\u0825\u0826\x03\x02\x02\x02" +
		"\u0826\u082F\x03\x02\x02\x02\u0827\u0825\x03\x02\x02\x02\u0828\u0829\t" +
		"3\x02\x02\u0829\u082C\t4\x02\x02\u082A\u082B\x07\x9F\x02\x02\u082B\u082D" +
		"\x05\x12\n\x02\u082C\u082A\x03\x02\x02\x02\u082C\u082D\x03\x02\x02\x02" +
		"\u082D\u082F\x03\x02\x02\x02\u082E\u0821\x03\x02\x02\x02\u082E";
	private static readonly _serializedATNSegment4: string =
		"\u0828\x03\x02\x02\x02\u082F\u0860\x03\x02\x02\x02\u0830\u0831\x07O\x02" +
		"\x02\u0831\u0836\x05\xC4c\x02\u0832\u0833\x07\xC3\x02\x02\u0833\u0835" +
		"\x05\xC4c\x02\u0834\u0832\x03\x02\x02\x02\u0835\u0838\x03\x02\x02\x02" +
		"\u0836\u0834\x03\x02\x02\x02\u0836\u0837\x03\x02\x02\x02\u0837\u0860\x03" +
		"\x02\x02\x02\u0838\u0836\x03\x02\x02\x02\u0839\u083A\t$\x02\x02\u083A" +
		"\u083E\x07A\x02\x02\u083B\u083C\t(\x02\x02\u083C\u083E\x07\x92\x02\x02" +
		"\u083D\u0839\x03\x02\x02\x02\u083D\u083B\x03\x02\x02\x02\u083E\u0848\x03" +
		"\x02\x02\x02\u083F\u0849\x07.\x02\x02\u0840\u0845\x05\b\x05\x02\u0841" +
		"\u0842\x07\xC3\x02\x02\u0842\u0844\x05\b\x05\x02\u0843\u0841\x03\x02\x02" +
		"\x02\u0844\u0847\x03\x02\x02\x02\u0845\u0843\x03\x02\x02\x02\u0845\u0846" +
		"\x03\x02\x02\x02\u0846\u0849\x03\x02\x02\x02\u0847\u0845\x03\x02\x02\x02" +
		"\u0848\u083F\x03\x02\x02\x02\u0848\u0840\x03\x02\x02\x02\u0849\u0860\x03" +
		"\x02\x02\x02\u084A\u084B\x07\x89\x02\x02\u084B\u085E\x05\x12\n\x02\u084C" +
		"\u0856\x07\xBD\x02\x02\u084D\u0855\x05\b\x05\x02\u084E\u0855\x07\xBA\x02" +
		"\x02\u084F\u0855\x07\xBC\x02\x02\u0850\u0855\x07\x8E\x02\x02\u0851\u0855" +
		"\x07\xC9\x02\x02\u0852\u0855\x07.\x02\x02\u0853\u0855\x07\xC7\x02\x02" +
		"\u0854\u084D\x03\x02\x02\x02\u0854\u084E\x03\x02\x02\x02\u0854\u084F\x03" +
		"\x02\x02\x02\u0854\u0850\x03\x02\x02\x02\u0854\u0851\x03\x02\x02\x02\u0854" +
		"\u0852\x03\x02\x02\x02\u0854\u0853\x03\x02\x02\x02\u0855\u0858\x03\x02" +
		"\x02\x02\u0856\u0854\x03\x02\x02\x02\u0856\u0857\x03\x02\x02\x02\u0857" +
		"\u085B\x03\x02\x02\x02\u0858\u0856\x03\x02\x02\x02\u0859\u085A\x07\x9F" +
		"\x02\x02\u085A\u085C\x05\x12\n\x02\u085B\u0859\x03\x02\x02\x02\u085B\u085C" +
		"\x03\x02\x02\x02\u085C\u085E\x03\x02\x02\x02\u085D\u084A\x03\x02\x02\x02" +
		"\u085D\u084C\x03\x02\x02\x02\u085E\u0860\x03\x02\x02\x02\u085F\u0815\x03" +
		"\x02\x02\x02\u085F\u081E\x03\x02\x02\x02\u085F\u0830\x03\x02\x02\x02\u085F" +
		"\u083D\x03\x02\x02\x02\u085F\u085D\x03\x02\x02\x02\u0860\xC3\x03\x02\x02" +
		"\x02\u0861\u0863\t5\x02\x02\u0862\u0861\x03\x02\x02\x02\u0862\u0863\x03" +
		"\x02\x02\x02\u0863\u0866\x03\x02\x02\x02\u0864\u0865\x07b\x02\x02\u0865" +
		"\u0867\x07V\x02\x02\u0866\u0864\x03\x02\x02\x02\u0866\u0867\x03\x02\x02" +
		"\x02\u0867\u0868\x03\x02\x02\x02\u0868\u086B\x05\b\x05\x02\u0869\u086A" +
		"\x07\x9F\x02\x02\u086A\u086C\x05\x12\n\x02\u086B\u0869\x03\x02\x02\x02" +
		"\u086B\u086C\x03\x02\x02\x02\u086C\u0870\x03\x02\x02\x02\u086D\u086E\x07" +
		"%\x02\x02\u086E\u0870\x07\xAA\x02\x02\u086F\u0862\x03\x02\x02\x02\u086F" +
		"\u086D\x03\x02\x02\x02\u0870\xC5\x03\x02\x02\x02\u0166\xCB\xCD\xDA\xE5" +
		"\xED\xF3\xFD\u0108\u010F\u0114\u011B\u0120\u0122\u012A\u0130\u0138\u013D" +
		"\u0143\u014F\u0152\u0157\u015B\u015E\u0163\u0168\u016A\u0171\u0173\u0177" +
		"\u017E\u0183\u018C\u018F\u019B\u019D\u01A5\u01A8\u01AE\u01B2\u01B9\u01C0" +
		"\u01C5\u01CE\u01D4\u01D8\u01DB\u01E3\u01E8\u01EE\u01F0\u01F5\u01F7\u0201" +
		"\u0203\u020B\u0219\u021C\u0221\u0228\u022C\u0233\u023B\u023E\u0246\u024A" +
		"\u0254\u025D\u0261\u026C\u0277\u0288\u028D\u0290\u0294\u02A1\u02A3\u02AA" +
		"\u02AC\u02B2\u02B4\u02B8\u02BA\u02BF\u02C6\u02CB\u02CE\u02D1\u02DE\u02E6" +
		"\u02EF\u02F4\u02F7\u02FC\u0304\u0309\u0311\u0319\u031E\u0325\u032D\u0337" +
		"\u0339\u033B\u033E\u0341\u0350\u035B\u035E\u0360\u0367\u036E\u0372\u0376" +
		"\u037A\u037D\u0382\u0385\u0389\u038E\u0393\u0395\u0399\u03A6\u03A9\u03B3" +
		"\u03B6\u03BA\u03C1\u03C6\u03CA\u03CC\u03D4\u03E1\u03E9\u03EB\u03F4\u03F6" +
		"\u03F9\u03FC\u0403\u0407\u040A\u040E\u0411\u0415\u0422\u042D\u0433\u0435" +
		"\u0438\u043F\u0442\u0446\u045C\u0464\u046E\u0471\u0475\u0479\u047C\u0480" +
		"\u0485\u048C\u0490\u0498\u049C\u049F\u04A2\u04A6\u04A9\u04AF\u04B3\u04B6" +
		"\u04B9\u04BD\u04C0\u04C4\u04C7\u04CE\u04D3\u04D7\u04D9\u04DD\u04E1\u04E8" +
		"\u04F2\u04F9\u04FB\u04FF\u0504\u0508\u0511\u0517\u0519\u051D\u0524\u0526" +
		"\u052C\u0534\u0537\u053C\u0546\u0550\u0554\u0558\u055C\u0563\u0566\u0568" +
		"\u0570\u0573\u0577\u057A\u057F\u0582\u0587\u058A\u0590\u0594\u0597\u059B" +
		"\u059F\u05A5\u05AB\u05AE\u05B6\u05B9\u05BE\u05C1\u05C4\u05C7\u05C9\u05D0" +
		"\u05D5\u05D9\u05DC\u05E0\u05E4\u05E6\u05EB\u05F4\u05FB\u0600\u0608\u060A" +
		"\u0616\u0619\u061E\u0620\u0627\u062C\u062F\u0633\u063A\u063D\u0644\u064D" +
		"\u0655\u065C\u0664\u0672\u0677\u067F\u0683\u0691\u0694\u069C\u069F\u06A5" +
		"\u06AC\u06B1\u06B8\u06C0\u06C6\u06C9\u06CD\u06CF\u06D7\u06DE\u06E2\u06EC" +
		"\u06EF\u06F5\u06F7\u0700\u0702\u0707\u070A\u0711\u0716\u0719\u071E\u0725" +
		"\u0727\u072D\u0731\u073A\u0740\u0746\u074B\u0757\u0760\u0762\u0766\u076A" +
		"\u076D\u0773\u0776\u0779\u077E\u0783\u078C\u078E\u0793\u0798\u079F\u07A3" +
		"\u07A5\u07AC\u07B2\u07B5\u07BC\u07BE\u07C7\u07CA\u07D1\u07D5\u07D9\u07DD" +
		"\u07E2\u07ED\u07F3\u07F7\u07FB\u0803\u0805\u0807\u0810\u0812\u081B\u0825" +
		"\u082C\u082E\u0836\u083D\u0845\u0848\u0854\u0856\u085B\u085D\u085F\u0862" +
		"\u0866\u086B\u086F";
	public static readonly _serializedATN: string = Utils.join(
		[
			TsqlParser._serializedATNSegment0,
			TsqlParser._serializedATNSegment1,
			TsqlParser._serializedATNSegment2,
			TsqlParser._serializedATNSegment3,
			TsqlParser._serializedATNSegment4,
		],
		"",
	);
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!TsqlParser.__ATN) {
			TsqlParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(TsqlParser._serializedATN));
		}

		return TsqlParser.__ATN;
	}

}

export class BatchContext extends ParserRuleContext {
	public statements(): StatementsContext {
		return this.requiredChild(-3, 0);
	}
	public EOF(): TerminalNode { return this.requiredChild(TsqlParser.EOF, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 0; }
}


export class StatementsContext extends ParserRuleContext {
	public statement(): StatementContext[];
	public statement(i: number): StatementContext;
	public statement(i?: number): StatementContext | StatementContext[] {
		if (i === undefined) {
			return this.childrenTagged(-4);
		} else {
			return this.requiredChild(-4, i);
		}
	}
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(194);
		} else {
			return this.requiredChild(194, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 1; }
}


export class StatementContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 2; }
	public copyFrom(ctx: StatementContext): void {
		super.copyFrom(ctx);
	}
}
export class BlockStatementContext extends StatementContext {
	public BEGIN(): TerminalNode { return this.requiredChild(51, 0); }
	public statements(): StatementsContext {
		return this.requiredChild(-3, 0);
	}
	public END(): TerminalNode { return this.requiredChild(79, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TryStatementContext extends StatementContext {
	public BEGIN_TRY(): TerminalNode { return this.requiredChild(169, 0); }
	public statements(): StatementsContext[];
	public statements(i: number): StatementsContext;
	public statements(i?: number): StatementsContext | StatementsContext[] {
		if (i === undefined) {
			return this.childrenTagged(-3);
		} else {
			return this.requiredChild(-3, i);
		}
	}
	public END_TRY(): TerminalNode { return this.requiredChild(170, 0); }
	public BEGIN_CATCH(): TerminalNode { return this.requiredChild(171, 0); }
	public END_CATCH(): TerminalNode { return this.requiredChild(172, 0); }
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(194);
		} else {
			return this.requiredChild(194, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ConditionHeadContext extends StatementContext {
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	public IF(): TerminalNode | undefined { return this.childTagged(96, 0); }
	public WHILE(): TerminalNode | undefined { return this.childTagged(156, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ElseHeadContext extends StatementContext {
	public ELSE(): TerminalNode { return this.requiredChild(78, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DataStatementContext extends StatementContext {
	public select(): SelectContext | undefined {
		return this.childTagged(-38, 0);
	}
	public queryTail(): QueryTailContext | undefined {
		return this.childTagged(-31, 0);
	}
	public write(): WriteContext | undefined {
		return this.childTagged(-54, 0);
	}
	public commonTables(): CommonTablesContext | undefined {
		return this.childTagged(-27, 0);
	}
	public setOperator(): SetOperatorContext[];
	public setOperator(i: number): SetOperatorContext;
	public setOperator(i?: number): SetOperatorContext | SetOperatorContext[] {
		if (i === undefined) {
			return this.childrenTagged(-37);
		} else {
			return this.requiredChild(-37, i);
		}
	}
	public queryTerm(): QueryTermContext[];
	public queryTerm(i: number): QueryTermContext;
	public queryTerm(i?: number): QueryTermContext | QueryTermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-36);
		} else {
			return this.requiredChild(-36, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class EnclosedQueryContext extends StatementContext {
	public STATEMENT_OPEN(): TerminalNode { return this.requiredChild(162, 0); }
	public query(): QueryContext {
		return this.requiredChild(-26, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public queryTail(): QueryTailContext {
		return this.requiredChild(-31, 0);
	}
	public setOperator(): SetOperatorContext[];
	public setOperator(i: number): SetOperatorContext;
	public setOperator(i?: number): SetOperatorContext | SetOperatorContext[] {
		if (i === undefined) {
			return this.childrenTagged(-37);
		} else {
			return this.requiredChild(-37, i);
		}
	}
	public queryTerm(): QueryTermContext[];
	public queryTerm(i: number): QueryTermContext;
	public queryTerm(i?: number): QueryTermContext | QueryTermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-36);
		} else {
			return this.requiredChild(-36, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DeclareStatementContext extends StatementContext {
	public DECLARE(): TerminalNode { return this.requiredChild(70, 0); }
	public declaration(): DeclarationContext[];
	public declaration(i: number): DeclarationContext;
	public declaration(i?: number): DeclarationContext | DeclarationContext[] {
		if (i === undefined) {
			return this.childrenTagged(-61);
		} else {
			return this.requiredChild(-61, i);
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
	public cursorDefinition(): CursorDefinitionContext | undefined {
		return this.childTagged(-62, 0);
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SetVariableContext extends StatementContext {
	public SET(): TerminalNode { return this.requiredChild(135, 0); }
	public VARIABLE(): TerminalNode { return this.requiredChild(186, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(199, 0); }
	public COMPOUND(): TerminalNode | undefined { return this.childTagged(198, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public cursorDefinition(): CursorDefinitionContext | undefined {
		return this.childTagged(-62, 0);
	}
	public suffix(): SuffixContext[];
	public suffix(i: number): SuffixContext;
	public suffix(i?: number): SuffixContext | SuffixContext[] {
		if (i === undefined) {
			return this.childrenTagged(-18);
		} else {
			return this.requiredChild(-18, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SetOptionContext extends StatementContext {
	public SET(): TerminalNode { return this.requiredChild(135, 0); }
	public setting(): SettingContext[];
	public setting(i: number): SettingContext;
	public setting(i?: number): SettingContext | SettingContext[] {
		if (i === undefined) {
			return this.childrenTagged(-64);
		} else {
			return this.requiredChild(-64, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	public settingValue(): SettingValueContext[];
	public settingValue(i: number): SettingValueContext;
	public settingValue(i?: number): SettingValueContext | SettingValueContext[] {
		if (i === undefined) {
			return this.childrenTagged(-65);
		} else {
			return this.requiredChild(-65, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ExecuteStatementContext extends StatementContext {
	public execute(): ExecuteContext {
		return this.requiredChild(-66, 0);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class JumpStatementContext extends StatementContext {
	public BREAK(): TerminalNode | undefined { return this.childTagged(53, 0); }
	public CONTINUE(): TerminalNode | undefined { return this.childTagged(64, 0); }
	public GOTO(): TerminalNode | undefined { return this.childTagged(92, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class LabelStatementContext extends StatementContext {
	public LABEL_NAME(): TerminalNode { return this.requiredChild(174, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ReturnStatementContext extends StatementContext {
	public RETURN(): TerminalNode { return this.requiredChild(129, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class PrintStatementContext extends StatementContext {
	public PRINT(): TerminalNode { return this.requiredChild(124, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ThrowStatementContext extends StatementContext {
	public THROW(): TerminalNode { return this.requiredChild(37, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class RaiseStatementContext extends StatementContext {
	public RAISERROR(): TerminalNode { return this.requiredChild(127, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public atom(): AtomContext | undefined {
		return this.childTagged(-16, 0);
	}
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class BeginTransactionContext extends StatementContext {
	public TRAN(): TerminalNode | undefined { return this.childTagged(142, 0); }
	public TRANSACTION(): TerminalNode | undefined { return this.childTagged(143, 0); }
	public BEGIN(): TerminalNode | undefined { return this.childTagged(51, 0); }
	public SAVE(): TerminalNode | undefined { return this.childTagged(132, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(186, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public DISTRIBUTED(): TerminalNode | undefined { return this.childTagged(76, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(182, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class EndTransactionContext extends StatementContext {
	public COMMIT(): TerminalNode | undefined { return this.childTagged(62, 0); }
	public ROLLBACK(): TerminalNode | undefined { return this.childTagged(131, 0); }
	public WORK(): TerminalNode | undefined { return this.childTagged(26, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public TRAN(): TerminalNode | undefined { return this.childTagged(142, 0); }
	public TRANSACTION(): TerminalNode | undefined { return this.childTagged(143, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(186, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CursorStatementContext extends StatementContext {
	public cursorName(): CursorNameContext {
		return this.requiredChild(-63, 0);
	}
	public OPEN(): TerminalNode | undefined { return this.childTagged(115, 0); }
	public CLOSE(): TerminalNode | undefined { return this.childTagged(58, 0); }
	public DEALLOCATE(): TerminalNode | undefined { return this.childTagged(69, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class FetchStatementContext extends StatementContext {
	public FETCH(): TerminalNode { return this.requiredChild(86, 0); }
	public cursorName(): CursorNameContext {
		return this.requiredChild(-63, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public FROM(): TerminalNode | undefined { return this.childTagged(89, 0); }
	public INTO(): TerminalNode | undefined { return this.childTagged(102, 0); }
	public VARIABLE(): TerminalNode[];
	public VARIABLE(i: number): TerminalNode;
	public VARIABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(186);
		} else {
			return this.requiredChild(186, i);
		}
	}
	public term(): TermContext | undefined {
		return this.childTagged(-15, 0);
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class WaitStatementContext extends StatementContext {
	public WAITFOR(): TerminalNode { return this.requiredChild(153, 0); }
	public WORD(): TerminalNode { return this.requiredChild(187, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TextStatementContext extends StatementContext {
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public VARIABLE(): TerminalNode[];
	public VARIABLE(i: number): TerminalNode;
	public VARIABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(186);
		} else {
			return this.requiredChild(186, i);
		}
	}
	public READTEXT(): TerminalNode | undefined { return this.childTagged(158, 0); }
	public UPDATETEXT(): TerminalNode | undefined { return this.childTagged(159, 0); }
	public WRITETEXT(): TerminalNode | undefined { return this.childTagged(160, 0); }
	public WITH(): TerminalNode[];
	public WITH(i: number): TerminalNode;
	public WITH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(157);
		} else {
			return this.requiredChild(157, i);
		}
	}
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	public atom(): AtomContext[];
	public atom(i: number): AtomContext;
	public atom(i?: number): AtomContext | AtomContext[] {
		if (i === undefined) {
			return this.childrenTagged(-16);
		} else {
			return this.requiredChild(-16, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class UseStatementContext extends StatementContext {
	public USE(): TerminalNode { return this.requiredChild(150, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ModuleStatementContext extends StatementContext {
	public CREATE(): TerminalNode | undefined { return this.childTagged(65, 0); }
	public ALTER(): TerminalNode | undefined { return this.childTagged(45, 0); }
	public procedure(): ProcedureContext | undefined {
		return this.childTagged(-69, 0);
	}
	public functionHead(): FunctionHeadContext | undefined {
		return this.childTagged(-70, 0);
	}
	public trigger(): TriggerContext | undefined {
		return this.childTagged(-76, 0);
	}
	public view(): ViewContext | undefined {
		return this.childTagged(-78, 0);
	}
	public OR(): TerminalNode | undefined { return this.childTagged(117, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DefinitionStatementContext extends StatementContext {
	public definition(): DefinitionContext {
		return this.requiredChild(-79, 0);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class OtherStatementContext extends StatementContext {
	public OTHER_STATEMENT(): TerminalNode { return this.requiredChild(178, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class NameContext extends ParserRuleContext {
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public QUOTED_NAME(): TerminalNode | undefined { return this.childTagged(188, 0); }
	public APPLY(): TerminalNode | undefined { return this.childTagged(1, 0); }
	public FOLLOWING(): TerminalNode | undefined { return this.childTagged(2, 0); }
	public IDENTITY(): TerminalNode | undefined { return this.childTagged(3, 0); }
	public INCLUDE(): TerminalNode | undefined { return this.childTagged(4, 0); }
	public MATCHED(): TerminalNode | undefined { return this.childTagged(5, 0); }
	public NEXT(): TerminalNode | undefined { return this.childTagged(6, 0); }
	public NO(): TerminalNode | undefined { return this.childTagged(7, 0); }
	public OFFSET(): TerminalNode | undefined { return this.childTagged(8, 0); }
	public ONLY(): TerminalNode | undefined { return this.childTagged(9, 0); }
	public OUT(): TerminalNode | undefined { return this.childTagged(10, 0); }
	public OUTPUT(): TerminalNode | undefined { return this.childTagged(11, 0); }
	public PARTITION(): TerminalNode | undefined { return this.childTagged(12, 0); }
	public PRECEDING(): TerminalNode | undefined { return this.childTagged(13, 0); }
	public PRECISION(): TerminalNode | undefined { return this.childTagged(14, 0); }
	public RANGE(): TerminalNode | undefined { return this.childTagged(15, 0); }
	public READONLY(): TerminalNode | undefined { return this.childTagged(16, 0); }
	public RETURNS(): TerminalNode | undefined { return this.childTagged(17, 0); }
	public ROW(): TerminalNode | undefined { return this.childTagged(18, 0); }
	public ROWS(): TerminalNode | undefined { return this.childTagged(19, 0); }
	public SEQUENCE(): TerminalNode | undefined { return this.childTagged(20, 0); }
	public SYNONYM(): TerminalNode | undefined { return this.childTagged(21, 0); }
	public TIES(): TerminalNode | undefined { return this.childTagged(22, 0); }
	public TYPE(): TerminalNode | undefined { return this.childTagged(23, 0); }
	public VALUE(): TerminalNode | undefined { return this.childTagged(24, 0); }
	public VARYING(): TerminalNode | undefined { return this.childTagged(25, 0); }
	public WORK(): TerminalNode | undefined { return this.childTagged(26, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 3; }
}


export class ObjectNameContext extends ParserRuleContext {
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
			return this.childrenTagged(197);
		} else {
			return this.requiredChild(197, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 4; }
}


export class NameListContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 5; }
}


export class TypeNameContext extends ParserRuleContext {
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public CURSOR(): TerminalNode | undefined { return this.childTagged(68, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public typeArgument(): TypeArgumentContext[];
	public typeArgument(i: number): TypeArgumentContext;
	public typeArgument(i?: number): TypeArgumentContext | TypeArgumentContext[] {
		if (i === undefined) {
			return this.childrenTagged(-9);
		} else {
			return this.requiredChild(-9, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public PRECISION(): TerminalNode | undefined { return this.childTagged(14, 0); }
	public VARYING(): TerminalNode | undefined { return this.childTagged(25, 0); }
	public NATIONAL(): TerminalNode | undefined { return this.childTagged(108, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 6; }
}


export class TypeArgumentContext extends ParserRuleContext {
	public NUMBER(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 7; }
}


export class GroupContext extends ParserRuleContext {
	public RIGHT_PAREN(): TerminalNode[];
	public RIGHT_PAREN(i: number): TerminalNode;
	public RIGHT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(190);
		} else {
			return this.requiredChild(190, i);
		}
	}
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(189);
		} else {
			return this.requiredChild(189, i);
		}
	}
	public QUERY_OPEN(): TerminalNode[];
	public QUERY_OPEN(i: number): TerminalNode;
	public QUERY_OPEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(161);
		} else {
			return this.requiredChild(161, i);
		}
	}
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-10);
		} else {
			return this.requiredChild(-10, i);
		}
	}
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(194);
		} else {
			return this.requiredChild(194, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 8; }
}


export class ExpressionContext extends ParserRuleContext {
	public term(): TermContext[];
	public term(i: number): TermContext;
	public term(i?: number): TermContext | TermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-15);
		} else {
			return this.requiredChild(-15, i);
		}
	}
	public operator(): OperatorContext[];
	public operator(i: number): OperatorContext;
	public operator(i?: number): OperatorContext | OperatorContext[] {
		if (i === undefined) {
			return this.childrenTagged(-13);
		} else {
			return this.requiredChild(-13, i);
		}
	}
	public test(): TestContext[];
	public test(i: number): TestContext;
	public test(i?: number): TestContext | TestContext[] {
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
	public get ruleIndex(): number { return 9; }
}


export class ExpressionsContext extends ParserRuleContext {
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-11);
		} else {
			return this.requiredChild(-11, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 10; }
}


export class OperatorContext extends ParserRuleContext {
	public OR(): TerminalNode | undefined { return this.childTagged(117, 0); }
	public AND(): TerminalNode | undefined { return this.childTagged(46, 0); }
	public PLUS(): TerminalNode | undefined { return this.childTagged(201, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(202, 0); }
	public STAR(): TerminalNode | undefined { return this.childTagged(203, 0); }
	public OPERATOR(): TerminalNode | undefined { return this.childTagged(205, 0); }
	public ESCAPE(): TerminalNode | undefined { return this.childTagged(80, 0); }
	public COLLATE(): TerminalNode | undefined { return this.childTagged(60, 0); }
	public COMPOUND(): TerminalNode | undefined { return this.childTagged(198, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(199, 0); }
	public COMPARISON(): TerminalNode | undefined { return this.childTagged(200, 0); }
	public ANY(): TerminalNode | undefined { return this.childTagged(47, 0); }
	public SOME(): TerminalNode | undefined { return this.childTagged(136, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public IN(): TerminalNode | undefined { return this.childTagged(97, 0); }
	public BETWEEN(): TerminalNode | undefined { return this.childTagged(52, 0); }
	public LIKE(): TerminalNode | undefined { return this.childTagged(106, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(111, 0); }
	public IS(): TerminalNode | undefined { return this.childTagged(103, 0); }
	public DISTINCT(): TerminalNode | undefined { return this.childTagged(75, 0); }
	public FROM(): TerminalNode | undefined { return this.childTagged(89, 0); }
	public AT(): TerminalNode | undefined { return this.childTagged(27, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 11; }
}


export class TestContext extends ParserRuleContext {
	public IS(): TerminalNode { return this.requiredChild(103, 0); }
	public NULL(): TerminalNode { return this.requiredChild(112, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(111, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 12; }
}


export class TermContext extends ParserRuleContext {
	public _NOT!: Token;
	public _prefixes: Token[] = [];
	public _PLUS!: Token;
	public _DASH!: Token;
	public _TILDE!: Token;
	public __tset1004!: Token;
	public atom(): AtomContext | undefined {
		return this.childTagged(-16, 0);
	}
	public primary(): PrimaryContext | undefined {
		return this.childTagged(-17, 0);
	}
	public NOT(): TerminalNode[];
	public NOT(i: number): TerminalNode;
	public NOT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(111);
		} else {
			return this.requiredChild(111, i);
		}
	}
	public PLUS(): TerminalNode[];
	public PLUS(i: number): TerminalNode;
	public PLUS(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(201);
		} else {
			return this.requiredChild(201, i);
		}
	}
	public DASH(): TerminalNode[];
	public DASH(i: number): TerminalNode;
	public DASH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(202);
		} else {
			return this.requiredChild(202, i);
		}
	}
	public TILDE(): TerminalNode[];
	public TILDE(i: number): TerminalNode;
	public TILDE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(204);
		} else {
			return this.requiredChild(204, i);
		}
	}
	public suffix(): SuffixContext[];
	public suffix(i: number): SuffixContext;
	public suffix(i?: number): SuffixContext | SuffixContext[] {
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
	public get ruleIndex(): number { return 13; }
}


export class AtomContext extends ParserRuleContext {
	public NUMBER(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public MONEY(): TerminalNode | undefined { return this.childTagged(185, 0); }
	public BINARY(): TerminalNode | undefined { return this.childTagged(183, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(112, 0); }
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(71, 0); }
	public STAR(): TerminalNode | undefined { return this.childTagged(203, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 14; }
}


export class PrimaryContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 15; }
	public copyFrom(ctx: PrimaryContext): void {
		super.copyFrom(ctx);
	}
}
export class NamePrimaryContext extends PrimaryContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class VariablePrimaryContext extends PrimaryContext {
	public VARIABLE(): TerminalNode { return this.requiredChild(186, 0); }
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ParenthesisContext extends PrimaryContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class QueryPrimaryContext extends PrimaryContext {
	public subquery(): SubqueryContext {
		return this.requiredChild(-21, 0);
	}
	public EXISTS(): TerminalNode | undefined { return this.childTagged(84, 0); }
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class EnclosedExistsContext extends PrimaryContext {
	public EXISTS(): TerminalNode { return this.requiredChild(84, 0); }
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CasePrimaryContext extends PrimaryContext {
	public _operand!: ExpressionContext;
	public _expression!: ExpressionContext;
	public _tests: ExpressionContext[] = [];
	public _results: ExpressionContext[] = [];
	public _otherwise!: ExpressionContext;
	public CASE(): TerminalNode { return this.requiredChild(56, 0); }
	public END(): TerminalNode { return this.requiredChild(79, 0); }
	public WHEN(): TerminalNode[];
	public WHEN(i: number): TerminalNode;
	public WHEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(154);
		} else {
			return this.requiredChild(154, i);
		}
	}
	public THEN(): TerminalNode[];
	public THEN(i: number): TerminalNode;
	public THEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(139);
		} else {
			return this.requiredChild(139, i);
		}
	}
	public ELSE(): TerminalNode | undefined { return this.childTagged(78, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-11);
		} else {
			return this.requiredChild(-11, i);
		}
	}
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CastPrimaryContext extends PrimaryContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-11);
		} else {
			return this.requiredChild(-11, i);
		}
	}
	public AS(): TerminalNode { return this.requiredChild(48, 0); }
	public typeName(): TypeNameContext {
		return this.requiredChild(-8, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public CAST(): TerminalNode | undefined { return this.childTagged(28, 0); }
	public TRY_CAST(): TerminalNode | undefined { return this.childTagged(38, 0); }
	public PARSE(): TerminalNode | undefined { return this.childTagged(34, 0); }
	public TRY_PARSE(): TerminalNode | undefined { return this.childTagged(40, 0); }
	public USING(): TerminalNode | undefined { return this.childTagged(41, 0); }
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ConvertPrimaryContext extends PrimaryContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public typeName(): TypeNameContext {
		return this.requiredChild(-8, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public CONVERT(): TerminalNode | undefined { return this.childTagged(29, 0); }
	public TRY_CONVERT(): TerminalNode | undefined { return this.childTagged(39, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-11);
		} else {
			return this.requiredChild(-11, i);
		}
	}
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class OdbcPrimaryContext extends PrimaryContext {
	public LEFT_BRACE(): TerminalNode { return this.requiredChild(191, 0); }
	public WORD(): TerminalNode { return this.requiredChild(187, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	public RIGHT_BRACE(): TerminalNode { return this.requiredChild(192, 0); }
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class NextValuePrimaryContext extends PrimaryContext {
	public NEXT_VALUE_FOR(): TerminalNode { return this.requiredChild(165, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GroupingSetsContext extends PrimaryContext {
	public GROUPING(): TerminalNode { return this.requiredChild(32, 0); }
	public WORD(): TerminalNode { return this.requiredChild(187, 0); }
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public expressions(): ExpressionsContext {
		return this.requiredChild(-12, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class SuffixContext extends ParserRuleContext {
	public SCOPE(): TerminalNode | undefined { return this.childTagged(195, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public STAR(): TerminalNode | undefined { return this.childTagged(203, 0); }
	public DOT(): TerminalNode[];
	public DOT(i: number): TerminalNode;
	public DOT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(197);
		} else {
			return this.requiredChild(197, i);
		}
	}
	public argumentList(): ArgumentListContext | undefined {
		return this.childTagged(-19, 0);
	}
	public WITHIN(): TerminalNode | undefined { return this.childTagged(42, 0); }
	public GROUP(): TerminalNode | undefined { return this.childTagged(94, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public orderBy(): OrderByContext | undefined {
		return this.childTagged(-24, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public NULL_TREATMENT(): TerminalNode | undefined { return this.childTagged(175, 0); }
	public OVER(): TerminalNode | undefined { return this.childTagged(120, 0); }
	public window(): WindowContext | undefined {
		return this.childTagged(-20, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 16; }
}


export class ArgumentListContext extends ParserRuleContext {
	public _onNull!: Token;
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public DISTINCT(): TerminalNode | undefined { return this.childTagged(75, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public TRIM_SIDE(): TerminalNode | undefined { return this.childTagged(176, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-11);
		} else {
			return this.requiredChild(-11, i);
		}
	}
	public ON(): TerminalNode | undefined { return this.childTagged(114, 0); }
	public NULL(): TerminalNode[];
	public NULL(i: number): TerminalNode;
	public NULL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(112);
		} else {
			return this.requiredChild(112, i);
		}
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public FROM(): TerminalNode[];
	public FROM(i: number): TerminalNode;
	public FROM(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(89);
		} else {
			return this.requiredChild(89, i);
		}
	}
	public VARIABLE(): TerminalNode[];
	public VARIABLE(i: number): TerminalNode;
	public VARIABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(186);
		} else {
			return this.requiredChild(186, i);
		}
	}
	public orderBy(): OrderByContext | undefined {
		return this.childTagged(-24, 0);
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	public COLON(): TerminalNode[];
	public COLON(i: number): TerminalNode;
	public COLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(196);
		} else {
			return this.requiredChild(196, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 17; }
}


export class WindowContext extends ParserRuleContext {
	public _base!: Token;
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public PARTITION(): TerminalNode | undefined { return this.childTagged(12, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(54, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	public orderBy(): OrderByContext | undefined {
		return this.childTagged(-24, 0);
	}
	public frame(): FrameContext | undefined {
		return this.childTagged(-22, 0);
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public QUOTED_NAME(): TerminalNode | undefined { return this.childTagged(188, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 18; }
}


export class SubqueryContext extends ParserRuleContext {
	public QUERY_OPEN(): TerminalNode { return this.requiredChild(161, 0); }
	public query(): QueryContext {
		return this.requiredChild(-26, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 19; }
}


export class FrameContext extends ParserRuleContext {
	public _unit!: Token;
	public frameBound(): FrameBoundContext[];
	public frameBound(i: number): FrameBoundContext;
	public frameBound(i?: number): FrameBoundContext | FrameBoundContext[] {
		if (i === undefined) {
			return this.childrenTagged(-23);
		} else {
			return this.requiredChild(-23, i);
		}
	}
	public ROWS(): TerminalNode | undefined { return this.childTagged(19, 0); }
	public RANGE(): TerminalNode | undefined { return this.childTagged(15, 0); }
	public BETWEEN(): TerminalNode | undefined { return this.childTagged(52, 0); }
	public AND(): TerminalNode | undefined { return this.childTagged(46, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 20; }
}


export class FrameBoundContext extends ParserRuleContext {
	public CURRENT(): TerminalNode | undefined { return this.childTagged(67, 0); }
	public ROW(): TerminalNode | undefined { return this.childTagged(18, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public PRECEDING(): TerminalNode | undefined { return this.childTagged(13, 0); }
	public FOLLOWING(): TerminalNode | undefined { return this.childTagged(2, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 21; }
}


export class OrderByContext extends ParserRuleContext {
	public ORDER(): TerminalNode { return this.requiredChild(118, 0); }
	public BY(): TerminalNode { return this.requiredChild(54, 0); }
	public orderItem(): OrderItemContext[];
	public orderItem(i: number): OrderItemContext;
	public orderItem(i?: number): OrderItemContext | OrderItemContext[] {
		if (i === undefined) {
			return this.childrenTagged(-25);
		} else {
			return this.requiredChild(-25, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 22; }
}


export class OrderItemContext extends ParserRuleContext {
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	public ASC(): TerminalNode | undefined { return this.childTagged(49, 0); }
	public DESC(): TerminalNode | undefined { return this.childTagged(74, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 23; }
}


export class QueryContext extends ParserRuleContext {
	public queryExpression(): QueryExpressionContext | undefined {
		return this.childTagged(-30, 0);
	}
	public valuesList(): ValuesListContext | undefined {
		return this.childTagged(-42, 0);
	}
	public write(): WriteContext | undefined {
		return this.childTagged(-54, 0);
	}
	public commonTables(): CommonTablesContext | undefined {
		return this.childTagged(-27, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 24; }
}


export class CommonTablesContext extends ParserRuleContext {
	public CTE_WITH(): TerminalNode { return this.requiredChild(163, 0); }
	public commonTable(): CommonTableContext[];
	public commonTable(i: number): CommonTableContext;
	public commonTable(i?: number): CommonTableContext | CommonTableContext[] {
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
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 25; }
}


export class CommonTableContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public xmlNamespace(): XmlNamespaceContext[];
	public xmlNamespace(i: number): XmlNamespaceContext;
	public xmlNamespace(i?: number): XmlNamespaceContext | XmlNamespaceContext[] {
		if (i === undefined) {
			return this.childrenTagged(-29);
		} else {
			return this.requiredChild(-29, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-21, 0);
	}
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 26; }
}


export class XmlNamespaceContext extends ParserRuleContext {
	public STRING(): TerminalNode { return this.requiredChild(182, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(71, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 27; }
}


export class QueryExpressionContext extends ParserRuleContext {
	public queryTerm(): QueryTermContext[];
	public queryTerm(i: number): QueryTermContext;
	public queryTerm(i?: number): QueryTermContext | QueryTermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-36);
		} else {
			return this.requiredChild(-36, i);
		}
	}
	public queryTail(): QueryTailContext {
		return this.requiredChild(-31, 0);
	}
	public setOperator(): SetOperatorContext[];
	public setOperator(i: number): SetOperatorContext;
	public setOperator(i?: number): SetOperatorContext | SetOperatorContext[] {
		if (i === undefined) {
			return this.childrenTagged(-37);
		} else {
			return this.requiredChild(-37, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 28; }
}


export class QueryTailContext extends ParserRuleContext {
	public _offset!: ExpressionContext;
	public orderBy(): OrderByContext | undefined {
		return this.childTagged(-24, 0);
	}
	public forClause(): ForClauseContext | undefined {
		return this.childTagged(-33, 0);
	}
	public queryOptions(): QueryOptionsContext | undefined {
		return this.childTagged(-35, 0);
	}
	public OFFSET(): TerminalNode | undefined { return this.childTagged(8, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public ROW(): TerminalNode | undefined { return this.childTagged(18, 0); }
	public ROWS(): TerminalNode | undefined { return this.childTagged(19, 0); }
	public fetchRows(): FetchRowsContext | undefined {
		return this.childTagged(-32, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 29; }
}


export class FetchRowsContext extends ParserRuleContext {
	public FETCH_ROWS(): TerminalNode { return this.requiredChild(164, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	public ONLY(): TerminalNode { return this.requiredChild(9, 0); }
	public ROW(): TerminalNode | undefined { return this.childTagged(18, 0); }
	public ROWS(): TerminalNode | undefined { return this.childTagged(19, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 30; }
}


export class ForClauseContext extends ParserRuleContext {
	public FOR(): TerminalNode { return this.requiredChild(87, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public forOption(): ForOptionContext[];
	public forOption(i: number): ForOptionContext;
	public forOption(i?: number): ForOptionContext | ForOptionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-34);
		} else {
			return this.requiredChild(-34, i);
		}
	}
	public UPDATE(): TerminalNode | undefined { return this.childTagged(149, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	public OF(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 31; }
}


export class ForOptionContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 32; }
}


export class QueryOptionsContext extends ParserRuleContext {
	public OPTION(): TerminalNode { return this.requiredChild(116, 0); }
	public group(): GroupContext {
		return this.requiredChild(-10, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 33; }
}


export class QueryTermContext extends ParserRuleContext {
	public select(): SelectContext | undefined {
		return this.childTagged(-38, 0);
	}
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-21, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 34; }
}


export class SetOperatorContext extends ParserRuleContext {
	public UNION(): TerminalNode | undefined { return this.childTagged(146, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public INTERSECT(): TerminalNode | undefined { return this.childTagged(101, 0); }
	public EXCEPT(): TerminalNode | undefined { return this.childTagged(81, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 35; }
}


export class SelectContext extends ParserRuleContext {
	public _where!: ExpressionContext;
	public _groupAll!: Token;
	public _subtotals!: Token;
	public _having!: ExpressionContext;
	public SELECT(): TerminalNode { return this.requiredChild(134, 0); }
	public selectItems(): SelectItemsContext {
		return this.requiredChild(-40, 0);
	}
	public top(): TopContext | undefined {
		return this.childTagged(-39, 0);
	}
	public INTO(): TerminalNode | undefined { return this.childTagged(102, 0); }
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public from(): FromContext | undefined {
		return this.childTagged(-44, 0);
	}
	public WHERE(): TerminalNode | undefined { return this.childTagged(155, 0); }
	public GROUP(): TerminalNode | undefined { return this.childTagged(94, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(54, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	public HAVING(): TerminalNode | undefined { return this.childTagged(95, 0); }
	public WINDOW(): TerminalNode | undefined { return this.childTagged(177, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public AS(): TerminalNode[];
	public AS(i: number): TerminalNode;
	public AS(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(48);
		} else {
			return this.requiredChild(48, i);
		}
	}
	public window(): WindowContext[];
	public window(i: number): WindowContext;
	public window(i?: number): WindowContext | WindowContext[] {
		if (i === undefined) {
			return this.childrenTagged(-20);
		} else {
			return this.requiredChild(-20, i);
		}
	}
	public DISTINCT(): TerminalNode | undefined { return this.childTagged(75, 0); }
	public ALL(): TerminalNode[];
	public ALL(i: number): TerminalNode;
	public ALL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(44);
		} else {
			return this.requiredChild(44, i);
		}
	}
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-11);
		} else {
			return this.requiredChild(-11, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 36; }
}


export class TopContext extends ParserRuleContext {
	public TOP(): TerminalNode { return this.requiredChild(141, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(186, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-21, 0);
	}
	public PERCENT(): TerminalNode | undefined { return this.childTagged(121, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public TIES(): TerminalNode | undefined { return this.childTagged(22, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 37; }
}


export class SelectItemsContext extends ParserRuleContext {
	public selectItem(): SelectItemContext[];
	public selectItem(i: number): SelectItemContext;
	public selectItem(i?: number): SelectItemContext | SelectItemContext[] {
		if (i === undefined) {
			return this.childrenTagged(-41);
		} else {
			return this.requiredChild(-41, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 38; }
}


export class SelectItemContext extends ParserRuleContext {
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public STRING(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 39; }
}


export class ValuesListContext extends ParserRuleContext {
	public VALUES(): TerminalNode { return this.requiredChild(151, 0); }
	public valuesRow(): ValuesRowContext[];
	public valuesRow(i: number): ValuesRowContext;
	public valuesRow(i?: number): ValuesRowContext | ValuesRowContext[] {
		if (i === undefined) {
			return this.childrenTagged(-43);
		} else {
			return this.requiredChild(-43, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 40; }
}


export class ValuesRowContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public expressions(): ExpressionsContext {
		return this.requiredChild(-12, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 41; }
}


export class FromContext extends ParserRuleContext {
	public FROM(): TerminalNode { return this.requiredChild(89, 0); }
	public tableSource(): TableSourceContext[];
	public tableSource(i: number): TableSourceContext;
	public tableSource(i?: number): TableSourceContext | TableSourceContext[] {
		if (i === undefined) {
			return this.childrenTagged(-45);
		} else {
			return this.requiredChild(-45, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 42; }
}


export class TableSourceContext extends ParserRuleContext {
	public table(): TableContext {
		return this.requiredChild(-47, 0);
	}
	public join(): JoinContext[];
	public join(i: number): JoinContext;
	public join(i?: number): JoinContext | JoinContext[] {
		if (i === undefined) {
			return this.childrenTagged(-46);
		} else {
			return this.requiredChild(-46, i);
		}
	}
	public ON(): TerminalNode[];
	public ON(i: number): TerminalNode;
	public ON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(114);
		} else {
			return this.requiredChild(114, i);
		}
	}
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-11);
		} else {
			return this.requiredChild(-11, i);
		}
	}
	public reshaping(): ReshapingContext[];
	public reshaping(i: number): ReshapingContext;
	public reshaping(i?: number): ReshapingContext | ReshapingContext[] {
		if (i === undefined) {
			return this.childrenTagged(-51);
		} else {
			return this.requiredChild(-51, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 43; }
}


export class JoinContext extends ParserRuleContext {
	public table(): TableContext {
		return this.requiredChild(-47, 0);
	}
	public APPLY(): TerminalNode | undefined { return this.childTagged(1, 0); }
	public JOIN(): TerminalNode | undefined { return this.childTagged(104, 0); }
	public CROSS(): TerminalNode | undefined { return this.childTagged(66, 0); }
	public OUTER(): TerminalNode | undefined { return this.childTagged(119, 0); }
	public INNER(): TerminalNode | undefined { return this.childTagged(99, 0); }
	public JOIN_HINT(): TerminalNode | undefined { return this.childTagged(173, 0); }
	public LEFT(): TerminalNode | undefined { return this.childTagged(33, 0); }
	public RIGHT(): TerminalNode | undefined { return this.childTagged(36, 0); }
	public FULL(): TerminalNode | undefined { return this.childTagged(90, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 44; }
}


export class TableContext extends ParserRuleContext {
	public _before!: GroupContext;
	public _sample!: GroupContext;
	public _after!: GroupContext;
	public tablePrimary(): TablePrimaryContext {
		return this.requiredChild(-49, 0);
	}
	public FOR_SYSTEM_TIME(): TerminalNode | undefined { return this.childTagged(168, 0); }
	public systemTime(): SystemTimeContext | undefined {
		return this.childTagged(-48, 0);
	}
	public WITH(): TerminalNode[];
	public WITH(i: number): TerminalNode;
	public WITH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(157);
		} else {
			return this.requiredChild(157, i);
		}
	}
	public tableAlias(): TableAliasContext | undefined {
		return this.childTagged(-50, 0);
	}
	public TABLESAMPLE(): TerminalNode | undefined { return this.childTagged(138, 0); }
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-10);
		} else {
			return this.requiredChild(-10, i);
		}
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 45; }
}


export class SystemTimeContext extends ParserRuleContext {
	public ALL(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public term(): TermContext[];
	public term(i: number): TermContext;
	public term(i?: number): TermContext | TermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-15);
		} else {
			return this.requiredChild(-15, i);
		}
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public OF(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public FROM(): TerminalNode | undefined { return this.childTagged(89, 0); }
	public TO(): TerminalNode | undefined { return this.childTagged(140, 0); }
	public BETWEEN(): TerminalNode | undefined { return this.childTagged(52, 0); }
	public AND(): TerminalNode | undefined { return this.childTagged(46, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public IN(): TerminalNode | undefined { return this.childTagged(97, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public COMMA(): TerminalNode | undefined { return this.childTagged(193, 0); }
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 46; }
}


export class TablePrimaryContext extends ParserRuleContext {
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(186, 0); }
	public argumentList(): ArgumentListContext | undefined {
		return this.childTagged(-19, 0);
	}
	public DOT(): TerminalNode | undefined { return this.childTagged(197, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-21, 0);
	}
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public tableSource(): TableSourceContext | undefined {
		return this.childTagged(-45, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 47; }
}


export class TableAliasContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 48; }
}


export class ReshapingContext extends ParserRuleContext {
	public PIVOT(): TerminalNode | undefined { return this.childTagged(122, 0); }
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public FOR(): TerminalNode { return this.requiredChild(87, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public IN(): TerminalNode { return this.requiredChild(97, 0); }
	public nameList(): NameListContext {
		return this.requiredChild(-7, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public tableAlias(): TableAliasContext {
		return this.requiredChild(-50, 0);
	}
	public UNPIVOT(): TerminalNode | undefined { return this.childTagged(148, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 49; }
}


export class PathColumnsContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public pathColumn(): PathColumnContext[];
	public pathColumn(i: number): PathColumnContext;
	public pathColumn(i?: number): PathColumnContext | PathColumnContext[] {
		if (i === undefined) {
			return this.childrenTagged(-53);
		} else {
			return this.requiredChild(-53, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public EOF(): TerminalNode { return this.requiredChild(TsqlParser.EOF, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 50; }
}


export class PathColumnContext extends ParserRuleContext {
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public typeName(): TypeNameContext {
		return this.requiredChild(-8, 0);
	}
	public COLLATE(): TerminalNode | undefined { return this.childTagged(60, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 51; }
}


export class WriteContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 52; }
	public copyFrom(ctx: WriteContext): void {
		super.copyFrom(ctx);
	}
}
export class InsertWriteContext extends WriteContext {
	public INSERT(): TerminalNode { return this.requiredChild(100, 0); }
	public writeTarget(): WriteTargetContext {
		return this.requiredChild(-55, 0);
	}
	public query(): QueryContext | undefined {
		return this.childTagged(-26, 0);
	}
	public execute(): ExecuteContext | undefined {
		return this.childTagged(-66, 0);
	}
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(71, 0); }
	public VALUES(): TerminalNode | undefined { return this.childTagged(151, 0); }
	public top(): TopContext | undefined {
		return this.childTagged(-39, 0);
	}
	public INTO(): TerminalNode | undefined { return this.childTagged(102, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	public output(): OutputContext[];
	public output(i: number): OutputContext;
	public output(i?: number): OutputContext | OutputContext[] {
		if (i === undefined) {
			return this.childrenTagged(-59);
		} else {
			return this.requiredChild(-59, i);
		}
	}
	constructor(ctx: WriteContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class UpdateWriteContext extends WriteContext {
	public UPDATE(): TerminalNode { return this.requiredChild(149, 0); }
	public writeTarget(): WriteTargetContext {
		return this.requiredChild(-55, 0);
	}
	public SET(): TerminalNode { return this.requiredChild(135, 0); }
	public setClauses(): SetClausesContext {
		return this.requiredChild(-56, 0);
	}
	public top(): TopContext | undefined {
		return this.childTagged(-39, 0);
	}
	public output(): OutputContext[];
	public output(i: number): OutputContext;
	public output(i?: number): OutputContext | OutputContext[] {
		if (i === undefined) {
			return this.childrenTagged(-59);
		} else {
			return this.requiredChild(-59, i);
		}
	}
	public from(): FromContext | undefined {
		return this.childTagged(-44, 0);
	}
	public writeFilter(): WriteFilterContext | undefined {
		return this.childTagged(-58, 0);
	}
	public queryOptions(): QueryOptionsContext | undefined {
		return this.childTagged(-35, 0);
	}
	constructor(ctx: WriteContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DeleteWriteContext extends WriteContext {
	public DELETE(): TerminalNode { return this.requiredChild(72, 0); }
	public writeTarget(): WriteTargetContext {
		return this.requiredChild(-55, 0);
	}
	public top(): TopContext | undefined {
		return this.childTagged(-39, 0);
	}
	public FROM(): TerminalNode | undefined { return this.childTagged(89, 0); }
	public output(): OutputContext[];
	public output(i: number): OutputContext;
	public output(i?: number): OutputContext | OutputContext[] {
		if (i === undefined) {
			return this.childrenTagged(-59);
		} else {
			return this.requiredChild(-59, i);
		}
	}
	public from(): FromContext | undefined {
		return this.childTagged(-44, 0);
	}
	public writeFilter(): WriteFilterContext | undefined {
		return this.childTagged(-58, 0);
	}
	public queryOptions(): QueryOptionsContext | undefined {
		return this.childTagged(-35, 0);
	}
	constructor(ctx: WriteContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class MergeWriteContext extends WriteContext {
	public MERGE(): TerminalNode { return this.requiredChild(107, 0); }
	public writeTarget(): WriteTargetContext {
		return this.requiredChild(-55, 0);
	}
	public USING(): TerminalNode { return this.requiredChild(41, 0); }
	public tableSource(): TableSourceContext {
		return this.requiredChild(-45, 0);
	}
	public top(): TopContext | undefined {
		return this.childTagged(-39, 0);
	}
	public INTO(): TerminalNode | undefined { return this.childTagged(102, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public mergeClause(): MergeClauseContext[];
	public mergeClause(i: number): MergeClauseContext;
	public mergeClause(i?: number): MergeClauseContext | MergeClauseContext[] {
		if (i === undefined) {
			return this.childrenTagged(-60);
		} else {
			return this.requiredChild(-60, i);
		}
	}
	public output(): OutputContext[];
	public output(i: number): OutputContext;
	public output(i?: number): OutputContext | OutputContext[] {
		if (i === undefined) {
			return this.childrenTagged(-59);
		} else {
			return this.requiredChild(-59, i);
		}
	}
	public queryOptions(): QueryOptionsContext | undefined {
		return this.childTagged(-35, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	constructor(ctx: WriteContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class WriteTargetContext extends ParserRuleContext {
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(186, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 53; }
}


export class SetClausesContext extends ParserRuleContext {
	public setClause(): SetClauseContext[];
	public setClause(i: number): SetClauseContext;
	public setClause(i?: number): SetClauseContext | SetClauseContext[] {
		if (i === undefined) {
			return this.childrenTagged(-57);
		} else {
			return this.requiredChild(-57, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 54; }
}


export class SetClauseContext extends ParserRuleContext {
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 55; }
}


export class WriteFilterContext extends ParserRuleContext {
	public WHERE(): TerminalNode { return this.requiredChild(155, 0); }
	public CURRENT(): TerminalNode | undefined { return this.childTagged(67, 0); }
	public OF(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public cursorName(): CursorNameContext | undefined {
		return this.childTagged(-63, 0);
	}
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 56; }
}


export class OutputContext extends ParserRuleContext {
	public OUTPUT(): TerminalNode { return this.requiredChild(11, 0); }
	public selectItems(): SelectItemsContext {
		return this.requiredChild(-40, 0);
	}
	public INTO(): TerminalNode | undefined { return this.childTagged(102, 0); }
	public writeTarget(): WriteTargetContext | undefined {
		return this.childTagged(-55, 0);
	}
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 57; }
}


export class MergeClauseContext extends ParserRuleContext {
	public WHEN(): TerminalNode { return this.requiredChild(154, 0); }
	public MATCHED(): TerminalNode { return this.requiredChild(5, 0); }
	public THEN(): TerminalNode { return this.requiredChild(139, 0); }
	public UPDATE(): TerminalNode | undefined { return this.childTagged(149, 0); }
	public SET(): TerminalNode | undefined { return this.childTagged(135, 0); }
	public setClauses(): SetClausesContext | undefined {
		return this.childTagged(-56, 0);
	}
	public DELETE(): TerminalNode | undefined { return this.childTagged(72, 0); }
	public INSERT(): TerminalNode | undefined { return this.childTagged(100, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(111, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(54, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public AND(): TerminalNode | undefined { return this.childTagged(46, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public VALUES(): TerminalNode | undefined { return this.childTagged(151, 0); }
	public valuesRow(): ValuesRowContext | undefined {
		return this.childTagged(-43, 0);
	}
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(71, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 58; }
}


export class DeclarationContext extends ParserRuleContext {
	public VARIABLE(): TerminalNode { return this.requiredChild(186, 0); }
	public TABLE(): TerminalNode | undefined { return this.childTagged(137, 0); }
	public tableElements(): TableElementsContext | undefined {
		return this.childTagged(-85, 0);
	}
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-8, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(199, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 59; }
}


export class CursorDefinitionContext extends ParserRuleContext {
	public CURSOR(): TerminalNode { return this.requiredChild(68, 0); }
	public FOR(): TerminalNode { return this.requiredChild(87, 0); }
	public query(): QueryContext {
		return this.requiredChild(-26, 0);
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
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 60; }
}


export class CursorNameContext extends ParserRuleContext {
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(186, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 61; }
}


export class SettingContext extends ParserRuleContext {
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public TRANSACTION(): TerminalNode | undefined { return this.childTagged(143, 0); }
	public TRAN(): TerminalNode | undefined { return this.childTagged(142, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 62; }
}


export class SettingValueContext extends ParserRuleContext {
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public ON(): TerminalNode | undefined { return this.childTagged(114, 0); }
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(186, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(202, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public BINARY(): TerminalNode | undefined { return this.childTagged(183, 0); }
	public COMMA(): TerminalNode | undefined { return this.childTagged(193, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 63; }
}


export class ExecuteContext extends ParserRuleContext {
	public _returnCode!: Token;
	public _procedureVariable!: Token;
	public EXEC(): TerminalNode | undefined { return this.childTagged(82, 0); }
	public EXECUTE(): TerminalNode | undefined { return this.childTagged(83, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public executeOption(): ExecuteOptionContext[];
	public executeOption(i: number): ExecuteOptionContext;
	public executeOption(i?: number): ExecuteOptionContext | ExecuteOptionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-68);
		} else {
			return this.requiredChild(-68, i);
		}
	}
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	public EQUAL(): TerminalNode | undefined { return this.childTagged(199, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public VARIABLE(): TerminalNode[];
	public VARIABLE(i: number): TerminalNode;
	public VARIABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(186);
		} else {
			return this.requiredChild(186, i);
		}
	}
	public executeArgument(): ExecuteArgumentContext[];
	public executeArgument(i: number): ExecuteArgumentContext;
	public executeArgument(i?: number): ExecuteArgumentContext | ExecuteArgumentContext[] {
		if (i === undefined) {
			return this.childrenTagged(-67);
		} else {
			return this.requiredChild(-67, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 64; }
}


export class ExecuteArgumentContext extends ParserRuleContext {
	public _parameterName!: Token;
	public _value!: Token;
	public atom(): AtomContext | undefined {
		return this.childTagged(-16, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public EQUAL(): TerminalNode | undefined { return this.childTagged(199, 0); }
	public VARIABLE(): TerminalNode[];
	public VARIABLE(i: number): TerminalNode;
	public VARIABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(186);
		} else {
			return this.requiredChild(186, i);
		}
	}
	public OUT(): TerminalNode | undefined { return this.childTagged(10, 0); }
	public OUTPUT(): TerminalNode | undefined { return this.childTagged(11, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(202, 0); }
	public PLUS(): TerminalNode | undefined { return this.childTagged(201, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 65; }
}


export class ExecuteOptionContext extends ParserRuleContext {
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 66; }
}


export class ProcedureContext extends ParserRuleContext {
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public AS(): TerminalNode { return this.requiredChild(48, 0); }
	public PROC(): TerminalNode | undefined { return this.childTagged(125, 0); }
	public PROCEDURE(): TerminalNode | undefined { return this.childTagged(126, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public parameters(): ParametersContext | undefined {
		return this.childTagged(-71, 0);
	}
	public moduleOptions(): ModuleOptionsContext | undefined {
		return this.childTagged(-73, 0);
	}
	public FOR(): TerminalNode | undefined { return this.childTagged(87, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public external(): ExternalContext | undefined {
		return this.childTagged(-75, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 67; }
}


export class FunctionHeadContext extends ParserRuleContext {
	public FUNCTION(): TerminalNode { return this.requiredChild(91, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(189);
		} else {
			return this.requiredChild(189, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode[];
	public RIGHT_PAREN(i: number): TerminalNode;
	public RIGHT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(190);
		} else {
			return this.requiredChild(190, i);
		}
	}
	public RETURNS(): TerminalNode { return this.requiredChild(17, 0); }
	public TABLE(): TerminalNode | undefined { return this.childTagged(137, 0); }
	public RETURN(): TerminalNode | undefined { return this.childTagged(129, 0); }
	public parameters(): ParametersContext | undefined {
		return this.childTagged(-71, 0);
	}
	public query(): QueryContext | undefined {
		return this.childTagged(-26, 0);
	}
	public tableElements(): TableElementsContext | undefined {
		return this.childTagged(-85, 0);
	}
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-8, 0);
	}
	public moduleOptions(): ModuleOptionsContext | undefined {
		return this.childTagged(-73, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public external(): ExternalContext | undefined {
		return this.childTagged(-75, 0);
	}
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(186, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 68; }
}


export class ParametersContext extends ParserRuleContext {
	public parameter(): ParameterContext[];
	public parameter(i: number): ParameterContext;
	public parameter(i?: number): ParameterContext | ParameterContext[] {
		if (i === undefined) {
			return this.childrenTagged(-72);
		} else {
			return this.requiredChild(-72, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 69; }
}


export class ParameterContext extends ParserRuleContext {
	public VARIABLE(): TerminalNode { return this.requiredChild(186, 0); }
	public typeName(): TypeNameContext {
		return this.requiredChild(-8, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(112, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(199, 0); }
	public OUT(): TerminalNode[];
	public OUT(i: number): TerminalNode;
	public OUT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(10);
		} else {
			return this.requiredChild(10, i);
		}
	}
	public OUTPUT(): TerminalNode[];
	public OUTPUT(i: number): TerminalNode;
	public OUTPUT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(11);
		} else {
			return this.requiredChild(11, i);
		}
	}
	public READONLY(): TerminalNode[];
	public READONLY(i: number): TerminalNode;
	public READONLY(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(16);
		} else {
			return this.requiredChild(16, i);
		}
	}
	public atom(): AtomContext | undefined {
		return this.childTagged(-16, 0);
	}
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public NOT(): TerminalNode | undefined { return this.childTagged(111, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(202, 0); }
	public PLUS(): TerminalNode | undefined { return this.childTagged(201, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 70; }
}


export class ModuleOptionsContext extends ParserRuleContext {
	public WITH(): TerminalNode { return this.requiredChild(157, 0); }
	public moduleOption(): ModuleOptionContext[];
	public moduleOption(i: number): ModuleOptionContext;
	public moduleOption(i?: number): ModuleOptionContext | ModuleOptionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-74);
		} else {
			return this.requiredChild(-74, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 71; }
}


export class ModuleOptionContext extends ParserRuleContext {
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public EXEC(): TerminalNode | undefined { return this.childTagged(82, 0); }
	public EXECUTE(): TerminalNode | undefined { return this.childTagged(83, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public STRING(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public ON(): TerminalNode | undefined { return this.childTagged(114, 0); }
	public NULL(): TerminalNode[];
	public NULL(i: number): TerminalNode;
	public NULL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(112);
		} else {
			return this.requiredChild(112, i);
		}
	}
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	public RETURNS(): TerminalNode | undefined { return this.childTagged(17, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(199, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 72; }
}


export class ExternalContext extends ParserRuleContext {
	public EXTERNAL(): TerminalNode { return this.requiredChild(85, 0); }
	public WORD(): TerminalNode { return this.requiredChild(187, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 73; }
}


export class TriggerContext extends ParserRuleContext {
	public TRIGGER(): TerminalNode { return this.requiredChild(144, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public ON(): TerminalNode { return this.requiredChild(114, 0); }
	public triggerEvent(): TriggerEventContext[];
	public triggerEvent(i: number): TriggerEventContext;
	public triggerEvent(i?: number): TriggerEventContext | TriggerEventContext[] {
		if (i === undefined) {
			return this.childrenTagged(-77);
		} else {
			return this.requiredChild(-77, i);
		}
	}
	public AS(): TerminalNode { return this.requiredChild(48, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	public FOR(): TerminalNode | undefined { return this.childTagged(87, 0); }
	public moduleOptions(): ModuleOptionsContext | undefined {
		return this.childTagged(-73, 0);
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public NOT_FOR_REPLICATION(): TerminalNode | undefined { return this.childTagged(166, 0); }
	public external(): ExternalContext | undefined {
		return this.childTagged(-75, 0);
	}
	public OF(): TerminalNode | undefined { return this.childTagged(113, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 74; }
}


export class TriggerEventContext extends ParserRuleContext {
	public INSERT(): TerminalNode | undefined { return this.childTagged(100, 0); }
	public UPDATE(): TerminalNode | undefined { return this.childTagged(149, 0); }
	public DELETE(): TerminalNode | undefined { return this.childTagged(72, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 75; }
}


export class ViewContext extends ParserRuleContext {
	public VIEW(): TerminalNode { return this.requiredChild(152, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public AS(): TerminalNode { return this.requiredChild(48, 0); }
	public query(): QueryContext {
		return this.requiredChild(-26, 0);
	}
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	public moduleOptions(): ModuleOptionsContext | undefined {
		return this.childTagged(-73, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public CHECK(): TerminalNode | undefined { return this.childTagged(57, 0); }
	public OPTION(): TerminalNode | undefined { return this.childTagged(116, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 76; }
}


export class DefinitionContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 77; }
	public copyFrom(ctx: DefinitionContext): void {
		super.copyFrom(ctx);
	}
}
export class CreateTableContext extends DefinitionContext {
	public CREATE(): TerminalNode { return this.requiredChild(65, 0); }
	public TABLE(): TerminalNode { return this.requiredChild(137, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public tableElements(): TableElementsContext | undefined {
		return this.childTagged(-85, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public query(): QueryContext | undefined {
		return this.childTagged(-26, 0);
	}
	public storage(): StorageContext[];
	public storage(i: number): StorageContext;
	public storage(i?: number): StorageContext | StorageContext[] {
		if (i === undefined) {
			return this.childrenTagged(-84);
		} else {
			return this.requiredChild(-84, i);
		}
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class AlterTableContext extends DefinitionContext {
	public ALTER(): TerminalNode { return this.requiredChild(45, 0); }
	public TABLE(): TerminalNode { return this.requiredChild(137, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public tableAction(): TableActionContext {
		return this.requiredChild(-98, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public CHECK(): TerminalNode | undefined { return this.childTagged(57, 0); }
	public NOCHECK(): TerminalNode | undefined { return this.childTagged(109, 0); }
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CreateIndexContext extends DefinitionContext {
	public CREATE(): TerminalNode { return this.requiredChild(65, 0); }
	public INDEX(): TerminalNode { return this.requiredChild(98, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public ON(): TerminalNode { return this.requiredChild(114, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public indexBody(): IndexBodyContext {
		return this.requiredChild(-97, 0);
	}
	public indexKind(): IndexKindContext[];
	public indexKind(i: number): IndexKindContext;
	public indexKind(i?: number): IndexKindContext | IndexKindContext[] {
		if (i === undefined) {
			return this.childrenTagged(-95);
		} else {
			return this.requiredChild(-95, i);
		}
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SequenceDefinitionContext extends DefinitionContext {
	public SEQUENCE(): TerminalNode { return this.requiredChild(20, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public CREATE(): TerminalNode | undefined { return this.childTagged(65, 0); }
	public ALTER(): TerminalNode | undefined { return this.childTagged(45, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-8, 0);
	}
	public sequenceWord(): SequenceWordContext[];
	public sequenceWord(i: number): SequenceWordContext;
	public sequenceWord(i?: number): SequenceWordContext | SequenceWordContext[] {
		if (i === undefined) {
			return this.childrenTagged(-83);
		} else {
			return this.requiredChild(-83, i);
		}
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CreateSchemaContext extends DefinitionContext {
	public CREATE(): TerminalNode { return this.requiredChild(65, 0); }
	public SCHEMA(): TerminalNode { return this.requiredChild(133, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public AUTHORIZATION(): TerminalNode | undefined { return this.childTagged(50, 0); }
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CreateSynonymContext extends DefinitionContext {
	public CREATE(): TerminalNode { return this.requiredChild(65, 0); }
	public SYNONYM(): TerminalNode { return this.requiredChild(21, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public FOR(): TerminalNode { return this.requiredChild(87, 0); }
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CreateTypeContext extends DefinitionContext {
	public CREATE(): TerminalNode { return this.requiredChild(65, 0); }
	public TYPE(): TerminalNode { return this.requiredChild(23, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public FROM(): TerminalNode | undefined { return this.childTagged(89, 0); }
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-8, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public TABLE(): TerminalNode | undefined { return this.childTagged(137, 0); }
	public tableElements(): TableElementsContext | undefined {
		return this.childTagged(-85, 0);
	}
	public NULL(): TerminalNode | undefined { return this.childTagged(112, 0); }
	public storage(): StorageContext[];
	public storage(i: number): StorageContext;
	public storage(i?: number): StorageContext | StorageContext[] {
		if (i === undefined) {
			return this.childrenTagged(-84);
		} else {
			return this.requiredChild(-84, i);
		}
	}
	public NOT(): TerminalNode | undefined { return this.childTagged(111, 0); }
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DropDefinitionContext extends DefinitionContext {
	public DROP(): TerminalNode { return this.requiredChild(77, 0); }
	public droppedKind(): DroppedKindContext {
		return this.requiredChild(-80, 0);
	}
	public dropTarget(): DropTargetContext[];
	public dropTarget(i: number): DropTargetContext;
	public dropTarget(i?: number): DropTargetContext | DropTargetContext[] {
		if (i === undefined) {
			return this.childrenTagged(-81);
		} else {
			return this.requiredChild(-81, i);
		}
	}
	public IF(): TerminalNode | undefined { return this.childTagged(96, 0); }
	public EXISTS(): TerminalNode | undefined { return this.childTagged(84, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TruncateTableContext extends DefinitionContext {
	public TRUNCATE(): TerminalNode { return this.requiredChild(145, 0); }
	public TABLE(): TerminalNode { return this.requiredChild(137, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class PermissionContext extends DefinitionContext {
	public _name!: NameContext;
	public _grantees: NameContext[] = [];
	public privilege(): PrivilegeContext[];
	public privilege(i: number): PrivilegeContext;
	public privilege(i?: number): PrivilegeContext | PrivilegeContext[] {
		if (i === undefined) {
			return this.childrenTagged(-82);
		} else {
			return this.requiredChild(-82, i);
		}
	}
	public GRANT(): TerminalNode[];
	public GRANT(i: number): TerminalNode;
	public GRANT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(93);
		} else {
			return this.requiredChild(93, i);
		}
	}
	public REVOKE(): TerminalNode | undefined { return this.childTagged(130, 0); }
	public DENY(): TerminalNode | undefined { return this.childTagged(73, 0); }
	public TO(): TerminalNode | undefined { return this.childTagged(140, 0); }
	public FROM(): TerminalNode | undefined { return this.childTagged(89, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	public ON(): TerminalNode | undefined { return this.childTagged(114, 0); }
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public OPTION(): TerminalNode | undefined { return this.childTagged(116, 0); }
	public CASCADE(): TerminalNode | undefined { return this.childTagged(55, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public SCOPE(): TerminalNode | undefined { return this.childTagged(195, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	public SCHEMA(): TerminalNode | undefined { return this.childTagged(133, 0); }
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SwitchTriggerContext extends DefinitionContext {
	public _objectName!: ObjectNameContext;
	public _triggers: ObjectNameContext[] = [];
	public _target!: ObjectNameContext;
	public TRIGGER(): TerminalNode { return this.requiredChild(144, 0); }
	public ON(): TerminalNode { return this.requiredChild(114, 0); }
	public ENABLE(): TerminalNode | undefined { return this.childTagged(31, 0); }
	public DISABLE(): TerminalNode | undefined { return this.childTagged(30, 0); }
	public ALL(): TerminalNode[];
	public ALL(i: number): TerminalNode;
	public ALL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(44);
		} else {
			return this.requiredChild(44, i);
		}
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class DroppedKindContext extends ParserRuleContext {
	public TABLE(): TerminalNode | undefined { return this.childTagged(137, 0); }
	public VIEW(): TerminalNode | undefined { return this.childTagged(152, 0); }
	public INDEX(): TerminalNode | undefined { return this.childTagged(98, 0); }
	public SEQUENCE(): TerminalNode | undefined { return this.childTagged(20, 0); }
	public SCHEMA(): TerminalNode | undefined { return this.childTagged(133, 0); }
	public SYNONYM(): TerminalNode | undefined { return this.childTagged(21, 0); }
	public TYPE(): TerminalNode | undefined { return this.childTagged(23, 0); }
	public PROC(): TerminalNode | undefined { return this.childTagged(125, 0); }
	public PROCEDURE(): TerminalNode | undefined { return this.childTagged(126, 0); }
	public FUNCTION(): TerminalNode | undefined { return this.childTagged(91, 0); }
	public TRIGGER(): TerminalNode | undefined { return this.childTagged(144, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 78; }
}


export class DropTargetContext extends ParserRuleContext {
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public ON(): TerminalNode | undefined { return this.childTagged(114, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 79; }
}


export class PrivilegeContext extends ParserRuleContext {
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	public ON(): TerminalNode[];
	public ON(i: number): TerminalNode;
	public ON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(114);
		} else {
			return this.requiredChild(114, i);
		}
	}
	public TO(): TerminalNode[];
	public TO(i: number): TerminalNode;
	public TO(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(140);
		} else {
			return this.requiredChild(140, i);
		}
	}
	public FROM(): TerminalNode[];
	public FROM(i: number): TerminalNode;
	public FROM(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(89);
		} else {
			return this.requiredChild(89, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(189);
		} else {
			return this.requiredChild(189, i);
		}
	}
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(194);
		} else {
			return this.requiredChild(194, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 80; }
}


export class SequenceWordContext extends ParserRuleContext {
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public NUMBER(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(202, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(54, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 81; }
}


export class StorageContext extends ParserRuleContext {
	public ON(): TerminalNode | undefined { return this.childTagged(114, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public PRIMARY(): TerminalNode | undefined { return this.childTagged(123, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(199, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(184, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 82; }
}


export class TableElementsContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public tableElement(): TableElementContext[];
	public tableElement(i: number): TableElementContext;
	public tableElement(i?: number): TableElementContext | TableElementContext[] {
		if (i === undefined) {
			return this.childrenTagged(-86);
		} else {
			return this.requiredChild(-86, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 83; }
}


export class TableElementContext extends ParserRuleContext {
	public column(): ColumnContext | undefined {
		return this.childTagged(-87, 0);
	}
	public constraint(): ConstraintContext[];
	public constraint(i: number): ConstraintContext;
	public constraint(i?: number): ConstraintContext | ConstraintContext[] {
		if (i === undefined) {
			return this.childrenTagged(-89);
		} else {
			return this.requiredChild(-89, i);
		}
	}
	public inlineIndex(): InlineIndexContext | undefined {
		return this.childTagged(-94, 0);
	}
	public PERIOD(): TerminalNode | undefined { return this.childTagged(35, 0); }
	public FOR_SYSTEM_TIME(): TerminalNode | undefined { return this.childTagged(168, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 84; }
}


export class ColumnContext extends ParserRuleContext {
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-8, 0);
	}
	public columnClause(): ColumnClauseContext[];
	public columnClause(i: number): ColumnClauseContext;
	public columnClause(i?: number): ColumnClauseContext | ColumnClauseContext[] {
		if (i === undefined) {
			return this.childrenTagged(-88);
		} else {
			return this.requiredChild(-88, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 85; }
}


export class ColumnClauseContext extends ParserRuleContext {
	public constraint(): ConstraintContext | undefined {
		return this.childTagged(-89, 0);
	}
	public inlineIndex(): InlineIndexContext | undefined {
		return this.childTagged(-94, 0);
	}
	public COLLATE(): TerminalNode | undefined { return this.childTagged(60, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public IDENTITY(): TerminalNode | undefined { return this.childTagged(3, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(189, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public NOT_FOR_REPLICATION(): TerminalNode | undefined { return this.childTagged(166, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public ROW(): TerminalNode | undefined { return this.childTagged(18, 0); }
	public END(): TerminalNode | undefined { return this.childTagged(79, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 86; }
}


export class ConstraintContext extends ParserRuleContext {
	public constraintRule(): ConstraintRuleContext {
		return this.requiredChild(-90, 0);
	}
	public CONSTRAINT(): TerminalNode | undefined { return this.childTagged(63, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public NOT_ENFORCED(): TerminalNode | undefined { return this.childTagged(167, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 87; }
}


export class ConstraintRuleContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 88; }
	public copyFrom(ctx: ConstraintRuleContext): void {
		super.copyFrom(ctx);
	}
}
export class NullRuleContext extends ConstraintRuleContext {
	public NULL(): TerminalNode { return this.requiredChild(112, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(111, 0); }
	constructor(ctx: ConstraintRuleContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class KeyRuleContext extends ConstraintRuleContext {
	public PRIMARY(): TerminalNode | undefined { return this.childTagged(123, 0); }
	public KEY(): TerminalNode | undefined { return this.childTagged(105, 0); }
	public UNIQUE(): TerminalNode | undefined { return this.childTagged(147, 0); }
	public indexKeys(): IndexKeysContext | undefined {
		return this.childTagged(-96, 0);
	}
	public constraintStorage(): ConstraintStorageContext[];
	public constraintStorage(i: number): ConstraintStorageContext;
	public constraintStorage(i?: number): ConstraintStorageContext | ConstraintStorageContext[] {
		if (i === undefined) {
			return this.childrenTagged(-92);
		} else {
			return this.requiredChild(-92, i);
		}
	}
	public CLUSTERED(): TerminalNode | undefined { return this.childTagged(59, 0); }
	public NONCLUSTERED(): TerminalNode | undefined { return this.childTagged(110, 0); }
	constructor(ctx: ConstraintRuleContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CheckRuleContext extends ConstraintRuleContext {
	public CHECK(): TerminalNode { return this.requiredChild(57, 0); }
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public NOT_FOR_REPLICATION(): TerminalNode | undefined { return this.childTagged(166, 0); }
	constructor(ctx: ConstraintRuleContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ForeignRuleContext extends ConstraintRuleContext {
	public _columns!: NameListContext;
	public _referenced!: NameListContext;
	public REFERENCES(): TerminalNode { return this.requiredChild(128, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public FOREIGN(): TerminalNode | undefined { return this.childTagged(88, 0); }
	public KEY(): TerminalNode | undefined { return this.childTagged(105, 0); }
	public referentialAction(): ReferentialActionContext[];
	public referentialAction(i: number): ReferentialActionContext;
	public referentialAction(i?: number): ReferentialActionContext | ReferentialActionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-93);
		} else {
			return this.requiredChild(-93, i);
		}
	}
	public nameList(): NameListContext[];
	public nameList(i: number): NameListContext;
	public nameList(i?: number): NameListContext | NameListContext[] {
		if (i === undefined) {
			return this.childrenTagged(-7);
		} else {
			return this.requiredChild(-7, i);
		}
	}
	constructor(ctx: ConstraintRuleContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DefaultRuleContext extends ConstraintRuleContext {
	public DEFAULT(): TerminalNode { return this.requiredChild(71, 0); }
	public defaultValue(): DefaultValueContext {
		return this.requiredChild(-91, 0);
	}
	public FOR(): TerminalNode | undefined { return this.childTagged(87, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public VALUES(): TerminalNode | undefined { return this.childTagged(151, 0); }
	constructor(ctx: ConstraintRuleContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class DefaultValueContext extends ParserRuleContext {
	public _PLUS!: Token;
	public _operators: Token[] = [];
	public _DASH!: Token;
	public _STAR!: Token;
	public _OPERATOR!: Token;
	public __tset4059!: Token;
	public term(): TermContext[];
	public term(i: number): TermContext;
	public term(i?: number): TermContext | TermContext[] {
		if (i === undefined) {
			return this.childrenTagged(-15);
		} else {
			return this.requiredChild(-15, i);
		}
	}
	public PLUS(): TerminalNode[];
	public PLUS(i: number): TerminalNode;
	public PLUS(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(201);
		} else {
			return this.requiredChild(201, i);
		}
	}
	public DASH(): TerminalNode[];
	public DASH(i: number): TerminalNode;
	public DASH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(202);
		} else {
			return this.requiredChild(202, i);
		}
	}
	public STAR(): TerminalNode[];
	public STAR(i: number): TerminalNode;
	public STAR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(203);
		} else {
			return this.requiredChild(203, i);
		}
	}
	public OPERATOR(): TerminalNode[];
	public OPERATOR(i: number): TerminalNode;
	public OPERATOR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(205);
		} else {
			return this.requiredChild(205, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 89; }
}


export class ConstraintStorageContext extends ParserRuleContext {
	public ON(): TerminalNode | undefined { return this.childTagged(114, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public PRIMARY(): TerminalNode | undefined { return this.childTagged(123, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(199, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(184, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 90; }
}


export class ReferentialActionContext extends ParserRuleContext {
	public ON(): TerminalNode | undefined { return this.childTagged(114, 0); }
	public DELETE(): TerminalNode | undefined { return this.childTagged(72, 0); }
	public UPDATE(): TerminalNode | undefined { return this.childTagged(149, 0); }
	public CASCADE(): TerminalNode | undefined { return this.childTagged(55, 0); }
	public NO(): TerminalNode | undefined { return this.childTagged(7, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public SET(): TerminalNode | undefined { return this.childTagged(135, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(112, 0); }
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(71, 0); }
	public NOT_FOR_REPLICATION(): TerminalNode | undefined { return this.childTagged(166, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 91; }
}


export class InlineIndexContext extends ParserRuleContext {
	public INDEX(): TerminalNode { return this.requiredChild(98, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public indexKeys(): IndexKeysContext | undefined {
		return this.childTagged(-96, 0);
	}
	public INCLUDE(): TerminalNode | undefined { return this.childTagged(4, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	public WHERE(): TerminalNode | undefined { return this.childTagged(155, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public constraintStorage(): ConstraintStorageContext[];
	public constraintStorage(i: number): ConstraintStorageContext;
	public constraintStorage(i?: number): ConstraintStorageContext | ConstraintStorageContext[] {
		if (i === undefined) {
			return this.childrenTagged(-92);
		} else {
			return this.requiredChild(-92, i);
		}
	}
	public UNIQUE(): TerminalNode[];
	public UNIQUE(i: number): TerminalNode;
	public UNIQUE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(147);
		} else {
			return this.requiredChild(147, i);
		}
	}
	public CLUSTERED(): TerminalNode[];
	public CLUSTERED(i: number): TerminalNode;
	public CLUSTERED(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(59);
		} else {
			return this.requiredChild(59, i);
		}
	}
	public NONCLUSTERED(): TerminalNode[];
	public NONCLUSTERED(i: number): TerminalNode;
	public NONCLUSTERED(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(110);
		} else {
			return this.requiredChild(110, i);
		}
	}
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 92; }
}


export class IndexKindContext extends ParserRuleContext {
	public UNIQUE(): TerminalNode | undefined { return this.childTagged(147, 0); }
	public CLUSTERED(): TerminalNode | undefined { return this.childTagged(59, 0); }
	public NONCLUSTERED(): TerminalNode | undefined { return this.childTagged(110, 0); }
	public PRIMARY(): TerminalNode | undefined { return this.childTagged(123, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 93; }
}


export class IndexKeysContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(189, 0); }
	public orderItem(): OrderItemContext[];
	public orderItem(i: number): OrderItemContext;
	public orderItem(i?: number): OrderItemContext | OrderItemContext[] {
		if (i === undefined) {
			return this.childrenTagged(-25);
		} else {
			return this.requiredChild(-25, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(190, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 94; }
}


export class IndexBodyContext extends ParserRuleContext {
	public indexKeys(): IndexKeysContext | undefined {
		return this.childTagged(-96, 0);
	}
	public INCLUDE(): TerminalNode | undefined { return this.childTagged(4, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	public WHERE(): TerminalNode | undefined { return this.childTagged(155, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public USING(): TerminalNode | undefined { return this.childTagged(41, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(187);
		} else {
			return this.requiredChild(187, i);
		}
	}
	public constraintStorage(): ConstraintStorageContext[];
	public constraintStorage(i: number): ConstraintStorageContext;
	public constraintStorage(i?: number): ConstraintStorageContext | ConstraintStorageContext[] {
		if (i === undefined) {
			return this.childrenTagged(-92);
		} else {
			return this.requiredChild(-92, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	public EQUAL(): TerminalNode[];
	public EQUAL(i: number): TerminalNode;
	public EQUAL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(199);
		} else {
			return this.requiredChild(199, i);
		}
	}
	public NUMBER(): TerminalNode[];
	public NUMBER(i: number): TerminalNode;
	public NUMBER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(184);
		} else {
			return this.requiredChild(184, i);
		}
	}
	public WITH(): TerminalNode[];
	public WITH(i: number): TerminalNode;
	public WITH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(157);
		} else {
			return this.requiredChild(157, i);
		}
	}
	public INDEX(): TerminalNode | undefined { return this.childTagged(98, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public FOR(): TerminalNode | undefined { return this.childTagged(87, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 95; }
}


export class TableActionContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 96; }
	public copyFrom(ctx: TableActionContext): void {
		super.copyFrom(ctx);
	}
}
export class AddActionContext extends TableActionContext {
	public ADD(): TerminalNode { return this.requiredChild(43, 0); }
	public tableElement(): TableElementContext[];
	public tableElement(i: number): TableElementContext;
	public tableElement(i?: number): TableElementContext | TableElementContext[] {
		if (i === undefined) {
			return this.childrenTagged(-86);
		} else {
			return this.requiredChild(-86, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class AlterActionContext extends TableActionContext {
	public ALTER(): TerminalNode { return this.requiredChild(45, 0); }
	public COLUMN(): TerminalNode { return this.requiredChild(61, 0); }
	public name(): NameContext {
		return this.requiredChild(-5, 0);
	}
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-8, 0);
	}
	public ADD(): TerminalNode | undefined { return this.childTagged(43, 0); }
	public DROP(): TerminalNode | undefined { return this.childTagged(77, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public NOT_FOR_REPLICATION(): TerminalNode | undefined { return this.childTagged(166, 0); }
	public columnClause(): ColumnClauseContext[];
	public columnClause(i: number): ColumnClauseContext;
	public columnClause(i?: number): ColumnClauseContext | ColumnClauseContext[] {
		if (i === undefined) {
			return this.childrenTagged(-88);
		} else {
			return this.requiredChild(-88, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DropActionContext extends TableActionContext {
	public DROP(): TerminalNode { return this.requiredChild(77, 0); }
	public droppedElement(): DroppedElementContext[];
	public droppedElement(i: number): DroppedElementContext;
	public droppedElement(i?: number): DroppedElementContext | DroppedElementContext[] {
		if (i === undefined) {
			return this.childrenTagged(-99);
		} else {
			return this.requiredChild(-99, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SwitchActionContext extends TableActionContext {
	public CONSTRAINT(): TerminalNode | undefined { return this.childTagged(63, 0); }
	public TRIGGER(): TerminalNode | undefined { return this.childTagged(144, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public CHECK(): TerminalNode | undefined { return this.childTagged(57, 0); }
	public NOCHECK(): TerminalNode | undefined { return this.childTagged(109, 0); }
	public ENABLE(): TerminalNode | undefined { return this.childTagged(31, 0); }
	public DISABLE(): TerminalNode | undefined { return this.childTagged(30, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(193);
		} else {
			return this.requiredChild(193, i);
		}
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class OtherActionContext extends TableActionContext {
	public SET(): TerminalNode | undefined { return this.childTagged(135, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(187, 0); }
	public name(): NameContext[];
	public name(i: number): NameContext;
	public name(i?: number): NameContext | NameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-5);
		} else {
			return this.requiredChild(-5, i);
		}
	}
	public NUMBER(): TerminalNode[];
	public NUMBER(i: number): TerminalNode;
	public NUMBER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(184);
		} else {
			return this.requiredChild(184, i);
		}
	}
	public VARIABLE(): TerminalNode[];
	public VARIABLE(i: number): TerminalNode;
	public VARIABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(186);
		} else {
			return this.requiredChild(186, i);
		}
	}
	public TO(): TerminalNode[];
	public TO(i: number): TerminalNode;
	public TO(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(140);
		} else {
			return this.requiredChild(140, i);
		}
	}
	public EQUAL(): TerminalNode[];
	public EQUAL(i: number): TerminalNode;
	public EQUAL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(199);
		} else {
			return this.requiredChild(199, i);
		}
	}
	public ALL(): TerminalNode[];
	public ALL(i: number): TerminalNode;
	public ALL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(44);
		} else {
			return this.requiredChild(44, i);
		}
	}
	public DOT(): TerminalNode[];
	public DOT(i: number): TerminalNode;
	public DOT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(197);
		} else {
			return this.requiredChild(197, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class DroppedElementContext extends ParserRuleContext {
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public IF(): TerminalNode | undefined { return this.childTagged(96, 0); }
	public EXISTS(): TerminalNode | undefined { return this.childTagged(84, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(157, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public COLUMN(): TerminalNode | undefined { return this.childTagged(61, 0); }
	public CONSTRAINT(): TerminalNode | undefined { return this.childTagged(63, 0); }
	public PERIOD(): TerminalNode | undefined { return this.childTagged(35, 0); }
	public FOR_SYSTEM_TIME(): TerminalNode | undefined { return this.childTagged(168, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 97; }
}


