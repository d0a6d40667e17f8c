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
	public static readonly NOCHECK = 108;
	public static readonly NONCLUSTERED = 109;
	public static readonly NOT = 110;
	public static readonly NULL = 111;
	public static readonly OF = 112;
	public static readonly ON = 113;
	public static readonly OPEN = 114;
	public static readonly OPTION = 115;
	public static readonly OR = 116;
	public static readonly ORDER = 117;
	public static readonly OUTER = 118;
	public static readonly OVER = 119;
	public static readonly PERCENT = 120;
	public static readonly PIVOT = 121;
	public static readonly PRIMARY = 122;
	public static readonly PRINT = 123;
	public static readonly PROC = 124;
	public static readonly PROCEDURE = 125;
	public static readonly RAISERROR = 126;
	public static readonly REFERENCES = 127;
	public static readonly RETURN = 128;
	public static readonly REVOKE = 129;
	public static readonly ROLLBACK = 130;
	public static readonly SAVE = 131;
	public static readonly SCHEMA = 132;
	public static readonly SELECT = 133;
	public static readonly SET = 134;
	public static readonly SOME = 135;
	public static readonly TABLE = 136;
	public static readonly TABLESAMPLE = 137;
	public static readonly THEN = 138;
	public static readonly TO = 139;
	public static readonly TOP = 140;
	public static readonly TRAN = 141;
	public static readonly TRANSACTION = 142;
	public static readonly TRIGGER = 143;
	public static readonly TRUNCATE = 144;
	public static readonly UNION = 145;
	public static readonly UNIQUE = 146;
	public static readonly UNPIVOT = 147;
	public static readonly UPDATE = 148;
	public static readonly USE = 149;
	public static readonly VALUES = 150;
	public static readonly VIEW = 151;
	public static readonly WAITFOR = 152;
	public static readonly WHEN = 153;
	public static readonly WHERE = 154;
	public static readonly WHILE = 155;
	public static readonly WITH = 156;
	public static readonly QUERY_OPEN = 157;
	public static readonly STATEMENT_OPEN = 158;
	public static readonly CTE_WITH = 159;
	public static readonly FETCH_ROWS = 160;
	public static readonly NEXT_VALUE_FOR = 161;
	public static readonly NOT_FOR_REPLICATION = 162;
	public static readonly FOR_SYSTEM_TIME = 163;
	public static readonly BEGIN_TRY = 164;
	public static readonly END_TRY = 165;
	public static readonly BEGIN_CATCH = 166;
	public static readonly END_CATCH = 167;
	public static readonly JOIN_HINT = 168;
	public static readonly LABEL_NAME = 169;
	public static readonly NULL_TREATMENT = 170;
	public static readonly TRIM_SIDE = 171;
	public static readonly WINDOW = 172;
	public static readonly OTHER_STATEMENT = 173;
	public static readonly SPACE = 174;
	public static readonly LINE_COMMENT = 175;
	public static readonly BLOCK_COMMENT = 176;
	public static readonly STRING = 177;
	public static readonly BINARY = 178;
	public static readonly NUMBER = 179;
	public static readonly MONEY = 180;
	public static readonly VARIABLE = 181;
	public static readonly WORD = 182;
	public static readonly QUOTED_NAME = 183;
	public static readonly LEFT_PAREN = 184;
	public static readonly RIGHT_PAREN = 185;
	public static readonly LEFT_BRACE = 186;
	public static readonly RIGHT_BRACE = 187;
	public static readonly COMMA = 188;
	public static readonly SEMICOLON = 189;
	public static readonly SCOPE = 190;
	public static readonly COLON = 191;
	public static readonly DOT = 192;
	public static readonly COMPOUND = 193;
	public static readonly EQUAL = 194;
	public static readonly COMPARISON = 195;
	public static readonly PLUS = 196;
	public static readonly DASH = 197;
	public static readonly STAR = 198;
	public static readonly TILDE = 199;
	public static readonly OPERATOR = 200;
	public static readonly OPEN_STRING = 201;
	public static readonly OPEN_COMMENT = 202;
	public static readonly STRAY = 203;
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
		undefined, "'/*'", undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, "'('", "')'", "'{'", "'}'", "','", "';'", "'::'", 
		"':'", "'.'", undefined, "'='", undefined, "'+'", "'-'", "'*'", "'~'", 
		undefined, undefined, "'\u0000*'",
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
		"INTERSECT", "INTO", "IS", "JOIN", "KEY", "LIKE", "MERGE", "NOCHECK", 
		"NONCLUSTERED", "NOT", "NULL", "OF", "ON", "OPEN", "OPTION", "OR", "ORDER", 
		"OUTER", "OVER", "PERCENT", "PIVOT", "PRIMARY", "PRINT", "PROC", "PROCEDURE", 
		"RAISERROR", "REFERENCES", "RETURN", "REVOKE", "ROLLBACK", "SAVE", "SCHEMA", 
		"SELECT", "SET", "SOME", "TABLE", "TABLESAMPLE", "THEN", "TO", "TOP", 
		"TRAN", "TRANSACTION", "TRIGGER", "TRUNCATE", "UNION", "UNIQUE", "UNPIVOT", 
		"UPDATE", "USE", "VALUES", "VIEW", "WAITFOR", "WHEN", "WHERE", "WHILE", 
		"WITH", "QUERY_OPEN", "STATEMENT_OPEN", "CTE_WITH", "FETCH_ROWS", "NEXT_VALUE_FOR", 
		"NOT_FOR_REPLICATION", "FOR_SYSTEM_TIME", "BEGIN_TRY", "END_TRY", "BEGIN_CATCH", 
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
			while (((((_la - 30)) & ~0x1F) === 0 && ((1 << (_la - 30)) & ((1 << (30 - 30)) | (1 << (31 - 30)) | (1 << (37 - 30)) | (1 << (45 - 30)) | (1 << (51 - 30)) | (1 << (53 - 30)) | (1 << (58 - 30)))) !== 0) || ((((_la - 62)) & ~0x1F) === 0 && ((1 << (_la - 62)) & ((1 << (62 - 62)) | (1 << (64 - 62)) | (1 << (65 - 62)) | (1 << (69 - 62)) | (1 << (70 - 62)) | (1 << (72 - 62)) | (1 << (73 - 62)) | (1 << (77 - 62)) | (1 << (78 - 62)) | (1 << (82 - 62)) | (1 << (83 - 62)) | (1 << (86 - 62)) | (1 << (92 - 62)) | (1 << (93 - 62)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (100 - 96)) | (1 << (107 - 96)) | (1 << (114 - 96)) | (1 << (123 - 96)) | (1 << (126 - 96)))) !== 0) || ((((_la - 128)) & ~0x1F) === 0 && ((1 << (_la - 128)) & ((1 << (128 - 128)) | (1 << (129 - 128)) | (1 << (130 - 128)) | (1 << (131 - 128)) | (1 << (133 - 128)) | (1 << (134 - 128)) | (1 << (144 - 128)) | (1 << (148 - 128)) | (1 << (149 - 128)) | (1 << (152 - 128)) | (1 << (155 - 128)) | (1 << (158 - 128)) | (1 << (159 - 128)))) !== 0) || ((((_la - 164)) & ~0x1F) === 0 && ((1 << (_la - 164)) & ((1 << (164 - 164)) | (1 << (169 - 164)) | (1 << (173 - 164)) | (1 << (189 - 164)))) !== 0)) {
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
				case 114:
				case 123:
				case 126:
				case 128:
				case 129:
				case 130:
				case 131:
				case 133:
				case 134:
				case 144:
				case 148:
				case 149:
				case 152:
				case 155:
				case 158:
				case 159:
				case 164:
				case 169:
				case 173:
					{
					this.state = 199;
					this.statement();
					}
					break;
				case 189:
					{
					this.state = 200;
					this.match(189);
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
			this.state = 420;
			switch ( this.interpreter.adaptivePredict(this._input, 36, this._ctx) ) {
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
				this.match(164);
				this.state = 211;
				this.statements();
				this.state = 212;
				this.match(165);
				this.state = 216;
				_la = this._input.LA(1);
				while (_la === 189) {
					{
					{
					this.state = 213;
					this.match(189);
					}
					}
					this.state = 218;
					_la = this._input.LA(1);
				}
				this.state = 219;
				this.match(166);
				this.state = 220;
				this.statements();
				this.state = 221;
				this.match(167);
				}
				break;

			case 3:
				_localctx = new ConditionHeadContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 223;
				_la = this._input.LA(1);
				if (!(_la === 96 || _la === 155)) {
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
				if (_la === 159) {
					{
					this.state = 226;
					this.commonTables();
					}
				}

				this.state = 241;
				switch (this._input.LA(1)) {
				case 133:
					{
					this.state = 229;
					this.select();
					this.state = 235;
					_la = this._input.LA(1);
					while (_la === 81 || _la === 101 || _la === 145) {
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
				case 148:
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
				this.match(158);
				this.state = 244;
				this.query();
				this.state = 245;
				this.match(185);
				this.state = 251;
				_la = this._input.LA(1);
				while (_la === 81 || _la === 101 || _la === 145) {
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
				case 181:
					{
					this.state = 257;
					this.declaration();
					this.state = 262;
					_la = this._input.LA(1);
					while (_la === 188) {
						{
						{
						this.state = 258;
						this.match(188);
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
				case 182:
				case 183:
					{
					this.state = 265;
					this.name();
					this.state = 269;
					_la = this._input.LA(1);
					while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 182 || _la === 183) {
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
				this.match(134);
				this.state = 277;
				this.match(181);
				this.state = 288;
				switch (this._input.LA(1)) {
				case 193:
				case 194:
					{
					this.state = 278;
					_la = this._input.LA(1);
					if (!(_la === 193 || _la === 194)) {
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
					case 110:
					case 111:
					case 157:
					case 161:
					case 177:
					case 178:
					case 179:
					case 180:
					case 181:
					case 182:
					case 183:
					case 184:
					case 186:
					case 196:
					case 197:
					case 198:
					case 199:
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
				case 119:
				case 170:
				case 184:
				case 190:
				case 192:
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
					} while (_la === 42 || _la === 119 || ((((_la - 170)) & ~0x1F) === 0 && ((1 << (_la - 170)) & ((1 << (170 - 170)) | (1 << (184 - 170)) | (1 << (190 - 170)) | (1 << (192 - 170)))) !== 0));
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
				this.match(134);
				this.state = 291;
				this.setting();
				this.state = 296;
				_alt = this.interpreter.adaptivePredict(this._input, 13, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 292;
						this.match(188);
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
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 113 || ((((_la - 177)) & ~0x1F) === 0 && ((1 << (_la - 177)) & ((1 << (177 - 177)) | (1 << (178 - 177)) | (1 << (179 - 177)) | (1 << (181 - 177)) | (1 << (182 - 177)) | (1 << (183 - 177)) | (1 << (188 - 177)) | (1 << (192 - 177)) | (1 << (197 - 177)))) !== 0)) {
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
				this.match(169);
				}
				break;

			case 13:
				_localctx = new ReturnStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 13);
				{
				this.state = 313;
				this.match(128);
				this.state = 315;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 28) | (1 << 29))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (34 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (56 - 32)))) !== 0) || _la === 71 || _la === 84 || _la === 110 || _la === 111 || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (157 - 157)) | (1 << (161 - 157)) | (1 << (177 - 157)) | (1 << (178 - 157)) | (1 << (179 - 157)) | (1 << (180 - 157)) | (1 << (181 - 157)) | (1 << (182 - 157)) | (1 << (183 - 157)) | (1 << (184 - 157)) | (1 << (186 - 157)))) !== 0) || ((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (197 - 196)) | (1 << (198 - 196)) | (1 << (199 - 196)))) !== 0)) {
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
				this.match(123);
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
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 28) | (1 << 29))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (34 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (56 - 32)))) !== 0) || _la === 71 || _la === 84 || _la === 110 || _la === 111 || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (157 - 157)) | (1 << (161 - 157)) | (1 << (177 - 157)) | (1 << (178 - 157)) | (1 << (179 - 157)) | (1 << (180 - 157)) | (1 << (181 - 157)) | (1 << (182 - 157)) | (1 << (183 - 157)) | (1 << (184 - 157)) | (1 << (186 - 157)))) !== 0) || ((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (197 - 196)) | (1 << (198 - 196)) | (1 << (199 - 196)))) !== 0)) {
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
				this.match(126);
				this.state = 341;
				switch (this._input.LA(1)) {
				case 184:
					{
					this.state = 324;
					this.match(184);
					this.state = 325;
					this.expressions();
					this.state = 326;
					this.match(185);
					this.state = 336;
					_la = this._input.LA(1);
					if (_la === 156) {
						{
						this.state = 327;
						this.match(156);
						this.state = 328;
						this.name();
						this.state = 333;
						_la = this._input.LA(1);
						while (_la === 188) {
							{
							{
							this.state = 329;
							this.match(188);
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
				case 111:
				case 177:
				case 178:
				case 179:
				case 180:
				case 198:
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
				case 131:
					{
					this.state = 347;
					this.match(131);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 350;
				_la = this._input.LA(1);
				if (!(_la === 141 || _la === 142)) {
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
				case 182:
				case 183:
					{
					this.state = 351;
					this.name();
					}
					break;
				case 181:
					{
					this.state = 352;
					this.match(181);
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
				case 114:
				case 123:
				case 126:
				case 128:
				case 129:
				case 130:
				case 131:
				case 133:
				case 134:
				case 144:
				case 148:
				case 149:
				case 152:
				case 155:
				case 156:
				case 158:
				case 159:
				case 164:
				case 165:
				case 167:
				case 169:
				case 173:
				case 189:
					break;
				default:
					break;
				}
				this.state = 360;
				_la = this._input.LA(1);
				if (_la === 156) {
					{
					this.state = 355;
					this.match(156);
					this.state = 356;
					this.match(182);
					this.state = 358;
					_la = this._input.LA(1);
					if (_la === 177) {
						{
						this.state = 357;
						this.match(177);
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
				if (!(_la === 62 || _la === 130)) {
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
				case 141:
				case 142:
					{
					this.state = 364;
					_la = this._input.LA(1);
					if (!(_la === 141 || _la === 142)) {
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
					case 182:
					case 183:
						{
						this.state = 365;
						this.name();
						}
						break;
					case 181:
						{
						this.state = 366;
						this.match(181);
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
					case 114:
					case 123:
					case 126:
					case 128:
					case 129:
					case 130:
					case 131:
					case 133:
					case 134:
					case 144:
					case 148:
					case 149:
					case 152:
					case 155:
					case 156:
					case 158:
					case 159:
					case 164:
					case 165:
					case 167:
					case 169:
					case 173:
					case 189:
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
				case 114:
				case 123:
				case 126:
				case 128:
				case 129:
				case 130:
				case 131:
				case 133:
				case 134:
				case 144:
				case 148:
				case 149:
				case 152:
				case 155:
				case 156:
				case 158:
				case 159:
				case 164:
				case 165:
				case 167:
				case 169:
				case 173:
				case 189:
					break;
				default:
					break;
				}
				this.state = 373;
				_la = this._input.LA(1);
				if (_la === 156) {
					{
					this.state = 371;
					this.match(156);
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
				if (!(_la === 58 || _la === 69 || _la === 114)) {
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
					if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 28) | (1 << 29))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (34 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (56 - 32)))) !== 0) || _la === 71 || _la === 84 || _la === 110 || _la === 111 || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (157 - 157)) | (1 << (161 - 157)) | (1 << (177 - 157)) | (1 << (178 - 157)) | (1 << (179 - 157)) | (1 << (180 - 157)) | (1 << (181 - 157)) | (1 << (182 - 157)) | (1 << (183 - 157)) | (1 << (184 - 157)) | (1 << (186 - 157)))) !== 0) || ((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (197 - 196)) | (1 << (198 - 196)) | (1 << (199 - 196)))) !== 0)) {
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
					this.match(181);
					this.state = 394;
					_la = this._input.LA(1);
					while (_la === 188) {
						{
						{
						this.state = 390;
						this.match(188);
						this.state = 391;
						this.match(181);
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
				this.match(152);
				this.state = 400;
				this.match(182);
				this.state = 401;
				this.expression();
				}
				break;

			case 22:
				_localctx = new UseStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 22);
				{
				this.state = 402;
				this.match(149);
				this.state = 403;
				this.name();
				}
				break;

			case 23:
				_localctx = new ModuleStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 23);
				{
				this.state = 410;
				switch (this._input.LA(1)) {
				case 65:
					{
					this.state = 404;
					this.match(65);
					this.state = 407;
					_la = this._input.LA(1);
					if (_la === 116) {
						{
						this.state = 405;
						this.match(116);
						this.state = 406;
						this.match(45);
						}
					}

					}
					break;
				case 45:
					{
					this.state = 409;
					this.match(45);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 416;
				switch (this._input.LA(1)) {
				case 124:
				case 125:
					{
					this.state = 412;
					this.procedure();
					}
					break;
				case 91:
					{
					this.state = 413;
					this.functionHead();
					}
					break;
				case 143:
					{
					this.state = 414;
					this.trigger();
					}
					break;
				case 151:
					{
					this.state = 415;
					this.view();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 24:
				_localctx = new DefinitionStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 24);
				{
				this.state = 418;
				this.definition();
				}
				break;

			case 25:
				_localctx = new OtherStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 25);
				{
				this.state = 419;
				this.match(173);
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
			this.state = 422;
			_la = this._input.LA(1);
			if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 182 || _la === 183)) {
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
			this.state = 427;
			_la = this._input.LA(1);
			while (_la === 192) {
				{
				{
				this.state = 424;
				this.match(192);
				}
				}
				this.state = 429;
				_la = this._input.LA(1);
			}
			this.state = 430;
			this.name();
			this.state = 439;
			_alt = this.interpreter.adaptivePredict(this._input, 39, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 432;
					_la = this._input.LA(1);
					do {
						{
						{
						this.state = 431;
						this.match(192);
						}
						}
						this.state = 434;
						_la = this._input.LA(1);
					} while (_la === 192);
					this.state = 436;
					this.name();
					}
					}
				}
				this.state = 441;
				_alt = this.interpreter.adaptivePredict(this._input, 39, this._ctx);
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
			this.state = 442;
			this.match(184);
			this.state = 443;
			this.objectName();
			this.state = 448;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 444;
				this.match(188);
				this.state = 445;
				this.objectName();
				}
				}
				this.state = 450;
				_la = this._input.LA(1);
			}
			this.state = 451;
			this.match(185);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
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
			this.state = 455;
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
			case 182:
			case 183:
			case 192:
				{
				this.state = 453;
				this.objectName();
				}
				break;
			case 68:
				{
				this.state = 454;
				this.match(68);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 458;
			switch ( this.interpreter.adaptivePredict(this._input, 42, this._ctx) ) {
			case 1:
				{
				this.state = 457;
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
			this.state = 471;
			_la = this._input.LA(1);
			if (_la === 184) {
				{
				this.state = 460;
				this.match(184);
				this.state = 461;
				this.typeArgument();
				this.state = 466;
				_la = this._input.LA(1);
				while (_la === 188) {
					{
					{
					this.state = 462;
					this.match(188);
					this.state = 463;
					this.typeArgument();
					}
					}
					this.state = 468;
					_la = this._input.LA(1);
				}
				this.state = 469;
				this.match(185);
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
			this.state = 479;
			switch (this._input.LA(1)) {
			case 179:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 473;
				this.match(179);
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
			case 182:
			case 183:
			case 192:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 475;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 474;
					this.objectName();
					}
					}
					this.state = 477;
					_la = this._input.LA(1);
				} while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || ((((_la - 182)) & ~0x1F) === 0 && ((1 << (_la - 182)) & ((1 << (182 - 182)) | (1 << (183 - 182)) | (1 << (192 - 182)))) !== 0));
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
			this.state = 481;
			_la = this._input.LA(1);
			if (!(_la === 157 || _la === 184)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 486;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (89 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (112 - 96)) | (1 << (113 - 96)) | (1 << (114 - 96)) | (1 << (115 - 96)) | (1 << (116 - 96)) | (1 << (117 - 96)) | (1 << (118 - 96)) | (1 << (119 - 96)) | (1 << (120 - 96)) | (1 << (121 - 96)) | (1 << (122 - 96)) | (1 << (123 - 96)) | (1 << (124 - 96)) | (1 << (125 - 96)) | (1 << (126 - 96)) | (1 << (127 - 96)))) !== 0) || ((((_la - 128)) & ~0x1F) === 0 && ((1 << (_la - 128)) & ((1 << (128 - 128)) | (1 << (129 - 128)) | (1 << (130 - 128)) | (1 << (131 - 128)) | (1 << (132 - 128)) | (1 << (133 - 128)) | (1 << (134 - 128)) | (1 << (135 - 128)) | (1 << (136 - 128)) | (1 << (137 - 128)) | (1 << (138 - 128)) | (1 << (139 - 128)) | (1 << (140 - 128)) | (1 << (141 - 128)) | (1 << (142 - 128)) | (1 << (143 - 128)) | (1 << (144 - 128)) | (1 << (145 - 128)) | (1 << (146 - 128)) | (1 << (147 - 128)) | (1 << (148 - 128)) | (1 << (149 - 128)) | (1 << (150 - 128)) | (1 << (151 - 128)) | (1 << (152 - 128)) | (1 << (153 - 128)) | (1 << (154 - 128)) | (1 << (155 - 128)) | (1 << (156 - 128)) | (1 << (157 - 128)) | (1 << (158 - 128)) | (1 << (159 - 128)))) !== 0) || ((((_la - 160)) & ~0x1F) === 0 && ((1 << (_la - 160)) & ((1 << (160 - 160)) | (1 << (161 - 160)) | (1 << (162 - 160)) | (1 << (163 - 160)) | (1 << (164 - 160)) | (1 << (165 - 160)) | (1 << (166 - 160)) | (1 << (167 - 160)) | (1 << (168 - 160)) | (1 << (169 - 160)) | (1 << (170 - 160)) | (1 << (171 - 160)) | (1 << (172 - 160)) | (1 << (173 - 160)) | (1 << (174 - 160)) | (1 << (175 - 160)) | (1 << (176 - 160)) | (1 << (177 - 160)) | (1 << (178 - 160)) | (1 << (179 - 160)) | (1 << (180 - 160)) | (1 << (181 - 160)) | (1 << (182 - 160)) | (1 << (183 - 160)) | (1 << (184 - 160)) | (1 << (186 - 160)) | (1 << (187 - 160)) | (1 << (188 - 160)) | (1 << (190 - 160)) | (1 << (191 - 160)))) !== 0) || ((((_la - 192)) & ~0x1F) === 0 && ((1 << (_la - 192)) & ((1 << (192 - 192)) | (1 << (193 - 192)) | (1 << (194 - 192)) | (1 << (195 - 192)) | (1 << (196 - 192)) | (1 << (197 - 192)) | (1 << (198 - 192)) | (1 << (199 - 192)) | (1 << (200 - 192)) | (1 << (201 - 192)) | (1 << (202 - 192)) | (1 << (203 - 192)))) !== 0)) {
				{
				this.state = 484;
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
				case 186:
				case 187:
				case 188:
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
					{
					this.state = 482;
					_la = this._input.LA(1);
					if (_la <= 0 || (((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (157 - 157)) | (1 << (184 - 157)) | (1 << (185 - 157)))) !== 0) || _la === 189)) {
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
				case 157:
				case 184:
					{
					this.state = 483;
					this.group();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 488;
				_la = this._input.LA(1);
			}
			this.state = 489;
			this.match(185);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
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
			this.state = 491;
			this.term();
			this.state = 498;
			_alt = this.interpreter.adaptivePredict(this._input, 50, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					this.state = 496;
					switch ( this.interpreter.adaptivePredict(this._input, 49, this._ctx) ) {
					case 1:
						{
						this.state = 492;
						this.operator();
						this.state = 493;
						this.term();
						}
						break;

					case 2:
						{
						this.state = 495;
						this.test();
						}
						break;
					}
					}
				}
				this.state = 500;
				_alt = this.interpreter.adaptivePredict(this._input, 50, this._ctx);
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
			this.state = 501;
			this.expression();
			this.state = 506;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 502;
				this.match(188);
				this.state = 503;
				this.expression();
				}
				}
				this.state = 508;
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
			this.state = 535;
			switch (this._input.LA(1)) {
			case 116:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 509;
				this.match(116);
				}
				break;
			case 46:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 510;
				this.match(46);
				}
				break;
			case 196:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 511;
				this.match(196);
				}
				break;
			case 197:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 512;
				this.match(197);
				}
				break;
			case 198:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 513;
				this.match(198);
				}
				break;
			case 200:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 514;
				this.match(200);
				}
				break;
			case 80:
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 515;
				this.match(80);
				}
				break;
			case 60:
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 516;
				this.match(60);
				}
				break;
			case 193:
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 517;
				this.match(193);
				}
				break;
			case 194:
			case 195:
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 518;
				_la = this._input.LA(1);
				if (!(_la === 194 || _la === 195)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 520;
				_la = this._input.LA(1);
				if (_la === 44 || _la === 47 || _la === 135) {
					{
					this.state = 519;
					_la = this._input.LA(1);
					if (!(_la === 44 || _la === 47 || _la === 135)) {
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
			case 110:
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 523;
				_la = this._input.LA(1);
				if (_la === 110) {
					{
					this.state = 522;
					this.match(110);
					}
				}

				this.state = 525;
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
				this.state = 526;
				this.match(103);
				this.state = 528;
				_la = this._input.LA(1);
				if (_la === 110) {
					{
					this.state = 527;
					this.match(110);
					}
				}

				this.state = 530;
				this.match(75);
				this.state = 531;
				this.match(89);
				}
				break;
			case 27:
				this.enterOuterAlt(_localctx, 13);
				{
				this.state = 532;
				this.match(27);
				this.state = 533;
				this.match(182);
				this.state = 534;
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
	public test(): TestContext {
		let _localctx: TestContext = new TestContext(this._ctx, this.state);
		this.enterRule(_localctx, 24, 12);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 537;
			this.match(103);
			this.state = 539;
			_la = this._input.LA(1);
			if (_la === 110) {
				{
				this.state = 538;
				this.match(110);
				}
			}

			this.state = 541;
			this.match(111);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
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
			this.state = 546;
			_la = this._input.LA(1);
			while (_la === 110 || ((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (197 - 196)) | (1 << (199 - 196)))) !== 0)) {
				{
				{
				this.state = 543;
				_localctx.__tset964 = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === 110 || ((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (197 - 196)) | (1 << (199 - 196)))) !== 0))) {
					_localctx.__tset964 = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				_localctx._prefixes.push(_localctx.__tset964);
				}
				}
				this.state = 548;
				_la = this._input.LA(1);
			}
			this.state = 557;
			switch (this._input.LA(1)) {
			case 71:
			case 111:
			case 177:
			case 178:
			case 179:
			case 180:
			case 198:
				{
				this.state = 549;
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
			case 157:
			case 161:
			case 181:
			case 182:
			case 183:
			case 184:
			case 186:
				{
				this.state = 550;
				this.primary();
				this.state = 554;
				_la = this._input.LA(1);
				while (_la === 42 || _la === 119 || ((((_la - 170)) & ~0x1F) === 0 && ((1 << (_la - 170)) & ((1 << (170 - 170)) | (1 << (184 - 170)) | (1 << (190 - 170)) | (1 << (192 - 170)))) !== 0)) {
					{
					{
					this.state = 551;
					this.suffix();
					}
					}
					this.state = 556;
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
			this.state = 559;
			_la = this._input.LA(1);
			if (!(_la === 71 || _la === 111 || ((((_la - 177)) & ~0x1F) === 0 && ((1 << (_la - 177)) & ((1 << (177 - 177)) | (1 << (178 - 177)) | (1 << (179 - 177)) | (1 << (180 - 177)) | (1 << (198 - 177)))) !== 0))) {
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
			this.state = 631;
			switch ( this.interpreter.adaptivePredict(this._input, 67, this._ctx) ) {
			case 1:
				_localctx = new NamePrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 561;
				this.name();
				}
				break;

			case 2:
				_localctx = new VariablePrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 562;
				this.match(181);
				}
				break;

			case 3:
				_localctx = new ParenthesisContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 563;
				this.match(184);
				this.state = 565;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 28) | (1 << 29))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (34 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (56 - 32)))) !== 0) || _la === 71 || _la === 84 || _la === 110 || _la === 111 || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (157 - 157)) | (1 << (161 - 157)) | (1 << (177 - 157)) | (1 << (178 - 157)) | (1 << (179 - 157)) | (1 << (180 - 157)) | (1 << (181 - 157)) | (1 << (182 - 157)) | (1 << (183 - 157)) | (1 << (184 - 157)) | (1 << (186 - 157)))) !== 0) || ((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (197 - 196)) | (1 << (198 - 196)) | (1 << (199 - 196)))) !== 0)) {
					{
					this.state = 564;
					this.expressions();
					}
				}

				this.state = 567;
				this.match(185);
				}
				break;

			case 4:
				_localctx = new QueryPrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 569;
				_la = this._input.LA(1);
				if (_la === 84) {
					{
					this.state = 568;
					this.match(84);
					}
				}

				this.state = 571;
				this.subquery();
				}
				break;

			case 5:
				_localctx = new EnclosedExistsContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 572;
				this.match(84);
				this.state = 573;
				this.match(184);
				this.state = 574;
				this.expression();
				this.state = 575;
				this.match(185);
				}
				break;

			case 6:
				_localctx = new CasePrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 577;
				this.match(56);
				this.state = 579;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 28) | (1 << 29))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (34 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (56 - 32)))) !== 0) || _la === 71 || _la === 84 || _la === 110 || _la === 111 || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (157 - 157)) | (1 << (161 - 157)) | (1 << (177 - 157)) | (1 << (178 - 157)) | (1 << (179 - 157)) | (1 << (180 - 157)) | (1 << (181 - 157)) | (1 << (182 - 157)) | (1 << (183 - 157)) | (1 << (184 - 157)) | (1 << (186 - 157)))) !== 0) || ((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (197 - 196)) | (1 << (198 - 196)) | (1 << (199 - 196)))) !== 0)) {
					{
					this.state = 578;
					(_localctx as CasePrimaryContext)._operand = this.expression();
					}
				}

				this.state = 586;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 581;
					this.match(153);
					this.state = 582;
					(_localctx as CasePrimaryContext)._expression = this.expression();
					(_localctx as CasePrimaryContext)._tests.push((_localctx as CasePrimaryContext)._expression);
					this.state = 583;
					this.match(138);
					this.state = 584;
					(_localctx as CasePrimaryContext)._expression = this.expression();
					(_localctx as CasePrimaryContext)._results.push((_localctx as CasePrimaryContext)._expression);
					}
					}
					this.state = 588;
					_la = this._input.LA(1);
				} while (_la === 153);
				this.state = 592;
				_la = this._input.LA(1);
				if (_la === 78) {
					{
					this.state = 590;
					this.match(78);
					this.state = 591;
					(_localctx as CasePrimaryContext)._otherwise = this.expression();
					}
				}

				this.state = 594;
				this.match(79);
				}
				break;

			case 7:
				_localctx = new CastPrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 596;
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
				this.state = 597;
				this.match(184);
				this.state = 598;
				this.expression();
				this.state = 599;
				this.match(48);
				this.state = 600;
				this.typeName();
				this.state = 603;
				_la = this._input.LA(1);
				if (_la === 41) {
					{
					this.state = 601;
					this.match(41);
					this.state = 602;
					this.expression();
					}
				}

				this.state = 605;
				this.match(185);
				}
				break;

			case 8:
				_localctx = new ConvertPrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 607;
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
				this.state = 608;
				this.match(184);
				this.state = 609;
				this.typeName();
				this.state = 612;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 610;
					this.match(188);
					this.state = 611;
					this.expression();
					}
					}
					this.state = 614;
					_la = this._input.LA(1);
				} while (_la === 188);
				this.state = 616;
				this.match(185);
				}
				break;

			case 9:
				_localctx = new OdbcPrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 618;
				this.match(186);
				this.state = 619;
				this.match(182);
				this.state = 620;
				this.expression();
				this.state = 621;
				this.match(187);
				}
				break;

			case 10:
				_localctx = new NextValuePrimaryContext(_localctx);
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 623;
				this.match(161);
				this.state = 624;
				this.objectName();
				}
				break;

			case 11:
				_localctx = new GroupingSetsContext(_localctx);
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 625;
				this.match(32);
				this.state = 626;
				this.match(182);
				this.state = 627;
				this.match(184);
				this.state = 628;
				this.expressions();
				this.state = 629;
				this.match(185);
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
			this.state = 658;
			switch (this._input.LA(1)) {
			case 190:
			case 192:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 639;
				switch (this._input.LA(1)) {
				case 192:
					{
					this.state = 634;
					_la = this._input.LA(1);
					do {
						{
						{
						this.state = 633;
						this.match(192);
						}
						}
						this.state = 636;
						_la = this._input.LA(1);
					} while (_la === 192);
					}
					break;
				case 190:
					{
					this.state = 638;
					this.match(190);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 643;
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
				case 182:
				case 183:
					{
					this.state = 641;
					this.name();
					}
					break;
				case 198:
					{
					this.state = 642;
					this.match(198);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 184:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 645;
				this.argumentList();
				}
				break;
			case 42:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 646;
				this.match(42);
				this.state = 647;
				this.match(94);
				this.state = 648;
				this.match(184);
				this.state = 649;
				this.orderBy();
				this.state = 650;
				this.match(185);
				}
				break;
			case 170:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 652;
				this.match(170);
				}
				break;
			case 119:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 653;
				this.match(119);
				this.state = 656;
				switch (this._input.LA(1)) {
				case 184:
					{
					this.state = 654;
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
				case 182:
				case 183:
					{
					this.state = 655;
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
			this.state = 660;
			this.match(184);
			this.state = 667;
			switch (this._input.LA(1)) {
			case 75:
				{
				this.state = 661;
				this.match(75);
				}
				break;
			case 44:
				{
				this.state = 662;
				this.match(44);
				}
				break;
			case 171:
				{
				this.state = 663;
				this.match(171);
				this.state = 665;
				_la = this._input.LA(1);
				if (_la === 89) {
					{
					this.state = 664;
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
			case 110:
			case 111:
			case 157:
			case 161:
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
			case 196:
			case 197:
			case 198:
			case 199:
				break;
			default:
				break;
			}
			this.state = 678;
			switch ( this.interpreter.adaptivePredict(this._input, 77, this._ctx) ) {
			case 1:
				{
				this.state = 669;
				this.expression();
				this.state = 675;
				_la = this._input.LA(1);
				while (_la === 89 || ((((_la - 181)) & ~0x1F) === 0 && ((1 << (_la - 181)) & ((1 << (181 - 181)) | (1 << (188 - 181)) | (1 << (191 - 181)))) !== 0)) {
					{
					this.state = 673;
					switch (this._input.LA(1)) {
					case 89:
					case 188:
					case 191:
						{
						this.state = 670;
						_la = this._input.LA(1);
						if (!(_la === 89 || _la === 188 || _la === 191)) {
						this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 671;
						this.expression();
						}
						break;
					case 181:
						{
						this.state = 672;
						this.match(181);
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
					this.state = 677;
					_la = this._input.LA(1);
				}
				}
				break;
			}
			this.state = 683;
			_la = this._input.LA(1);
			if (_la === 111 || _la === 182) {
				{
				this.state = 680;
				_localctx._onNull = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === 111 || _la === 182)) {
					_localctx._onNull = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 681;
				this.match(113);
				this.state = 682;
				this.match(111);
				}
			}

			this.state = 685;
			this.match(185);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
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
			this.state = 687;
			this.match(184);
			this.state = 690;
			switch (this._input.LA(1)) {
			case 182:
				{
				this.state = 688;
				_localctx._base = this.match(182);
				}
				break;
			case 183:
				{
				this.state = 689;
				_localctx._base = this.match(183);
				}
				break;
			case 12:
			case 15:
			case 19:
			case 117:
			case 185:
				break;
			default:
				break;
			}
			this.state = 695;
			_la = this._input.LA(1);
			if (_la === 12) {
				{
				this.state = 692;
				this.match(12);
				this.state = 693;
				this.match(54);
				this.state = 694;
				this.expressions();
				}
			}

			this.state = 698;
			_la = this._input.LA(1);
			if (_la === 117) {
				{
				this.state = 697;
				this.orderBy();
				}
			}

			this.state = 701;
			_la = this._input.LA(1);
			if (_la === 15 || _la === 19) {
				{
				this.state = 700;
				this.frame();
				}
			}

			this.state = 703;
			this.match(185);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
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
			this.state = 705;
			this.match(157);
			this.state = 706;
			this.query();
			this.state = 707;
			this.match(185);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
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
			this.state = 709;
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
			this.state = 714;
			_la = this._input.LA(1);
			if (_la === 52) {
				{
				this.state = 710;
				this.match(52);
				this.state = 711;
				this.frameBound();
				this.state = 712;
				this.match(46);
				}
			}

			this.state = 716;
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
			this.state = 722;
			switch (this._input.LA(1)) {
			case 67:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 718;
				this.match(67);
				this.state = 719;
				this.match(18);
				}
				break;
			case 179:
			case 182:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 720;
				_la = this._input.LA(1);
				if (!(_la === 179 || _la === 182)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 721;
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
			this.state = 724;
			this.match(117);
			this.state = 725;
			this.match(54);
			this.state = 726;
			this.orderItem();
			this.state = 731;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 727;
				this.match(188);
				this.state = 728;
				this.orderItem();
				}
				}
				this.state = 733;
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
			this.state = 734;
			this.expression();
			this.state = 736;
			_la = this._input.LA(1);
			if (_la === 49 || _la === 74) {
				{
				this.state = 735;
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
			this.state = 739;
			_la = this._input.LA(1);
			if (_la === 159) {
				{
				this.state = 738;
				this.commonTables();
				}
			}

			this.state = 744;
			switch (this._input.LA(1)) {
			case 133:
			case 157:
				{
				this.state = 741;
				this.queryExpression();
				}
				break;
			case 150:
				{
				this.state = 742;
				this.valuesList();
				}
				break;
			case 72:
			case 100:
			case 107:
			case 148:
				{
				this.state = 743;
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
			this.state = 746;
			this.match(159);
			this.state = 747;
			this.commonTable();
			this.state = 752;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 748;
				this.match(188);
				this.state = 749;
				this.commonTable();
				}
				}
				this.state = 754;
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
			this.state = 755;
			this.name();
			this.state = 778;
			switch ( this.interpreter.adaptivePredict(this._input, 93, this._ctx) ) {
			case 1:
				{
				this.state = 757;
				_la = this._input.LA(1);
				if (_la === 184) {
					{
					this.state = 756;
					this.nameList();
					}
				}

				this.state = 759;
				this.match(48);
				this.state = 765;
				switch (this._input.LA(1)) {
				case 157:
					{
					this.state = 760;
					this.subquery();
					}
					break;
				case 184:
					{
					this.state = 761;
					this.match(184);
					this.state = 762;
					this.subquery();
					this.state = 763;
					this.match(185);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 2:
				{
				this.state = 767;
				this.match(184);
				this.state = 768;
				this.xmlNamespace();
				this.state = 773;
				_la = this._input.LA(1);
				while (_la === 188) {
					{
					{
					this.state = 769;
					this.match(188);
					this.state = 770;
					this.xmlNamespace();
					}
					}
					this.state = 775;
					_la = this._input.LA(1);
				}
				this.state = 776;
				this.match(185);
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
			this.state = 785;
			switch (this._input.LA(1)) {
			case 177:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 780;
				this.match(177);
				this.state = 781;
				this.match(48);
				this.state = 782;
				this.name();
				}
				break;
			case 71:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 783;
				this.match(71);
				this.state = 784;
				this.match(177);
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
			this.state = 787;
			this.queryTerm();
			this.state = 793;
			_la = this._input.LA(1);
			while (_la === 81 || _la === 101 || _la === 145) {
				{
				{
				this.state = 788;
				this.setOperator();
				this.state = 789;
				this.queryTerm();
				}
				}
				this.state = 795;
				_la = this._input.LA(1);
			}
			this.state = 796;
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
			this.state = 807;
			_la = this._input.LA(1);
			if (_la === 117) {
				{
				this.state = 798;
				this.orderBy();
				this.state = 805;
				_la = this._input.LA(1);
				if (_la === 8) {
					{
					this.state = 799;
					this.match(8);
					this.state = 800;
					_localctx._offset = this.expression();
					this.state = 801;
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
					this.state = 803;
					_la = this._input.LA(1);
					if (_la === 160) {
						{
						this.state = 802;
						this.fetchRows();
						}
					}

					}
				}

				}
			}

			this.state = 810;
			_la = this._input.LA(1);
			if (_la === 87) {
				{
				this.state = 809;
				this.forClause();
				}
			}

			this.state = 813;
			_la = this._input.LA(1);
			if (_la === 115) {
				{
				this.state = 812;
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
			this.state = 815;
			this.match(160);
			this.state = 816;
			this.name();
			this.state = 817;
			this.expression();
			this.state = 818;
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
			this.state = 819;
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
			this.state = 821;
			this.match(87);
			this.state = 844;
			switch ( this.interpreter.adaptivePredict(this._input, 104, this._ctx) ) {
			case 1:
				{
				this.state = 822;
				this.match(182);
				this.state = 823;
				this.forOption();
				this.state = 828;
				_la = this._input.LA(1);
				while (_la === 188) {
					{
					{
					this.state = 824;
					this.match(188);
					this.state = 825;
					this.forOption();
					}
					}
					this.state = 830;
					_la = this._input.LA(1);
				}
				}
				break;

			case 2:
				{
				this.state = 831;
				this.match(182);
				}
				break;

			case 3:
				{
				this.state = 832;
				this.match(148);
				this.state = 842;
				_la = this._input.LA(1);
				if (_la === 112) {
					{
					this.state = 833;
					this.match(112);
					this.state = 834;
					this.objectName();
					this.state = 839;
					_la = this._input.LA(1);
					while (_la === 188) {
						{
						{
						this.state = 835;
						this.match(188);
						this.state = 836;
						this.objectName();
						}
						}
						this.state = 841;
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
			this.state = 846;
			this.name();
			this.state = 851;
			switch (this._input.LA(1)) {
			case 182:
				{
				this.state = 847;
				this.match(182);
				}
				break;
			case 184:
				{
				this.state = 848;
				this.match(184);
				this.state = 849;
				this.match(177);
				this.state = 850;
				this.match(185);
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
			case 114:
			case 115:
			case 123:
			case 126:
			case 128:
			case 129:
			case 130:
			case 131:
			case 133:
			case 134:
			case 144:
			case 148:
			case 149:
			case 152:
			case 155:
			case 156:
			case 158:
			case 159:
			case 164:
			case 165:
			case 167:
			case 169:
			case 173:
			case 185:
			case 188:
			case 189:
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
			this.state = 853;
			this.match(115);
			this.state = 854;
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
			this.state = 858;
			switch (this._input.LA(1)) {
			case 133:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 856;
				this.select();
				}
				break;
			case 157:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 857;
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
			this.state = 866;
			switch (this._input.LA(1)) {
			case 145:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 860;
				this.match(145);
				this.state = 862;
				_la = this._input.LA(1);
				if (_la === 44) {
					{
					this.state = 861;
					this.match(44);
					}
				}

				}
				break;
			case 101:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 864;
				this.match(101);
				}
				break;
			case 81:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 865;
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
			this.state = 868;
			this.match(133);
			this.state = 870;
			_la = this._input.LA(1);
			if (_la === 44 || _la === 75) {
				{
				this.state = 869;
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

			this.state = 873;
			_la = this._input.LA(1);
			if (_la === 140) {
				{
				this.state = 872;
				this.top();
				}
			}

			this.state = 875;
			this.selectItems();
			this.state = 878;
			_la = this._input.LA(1);
			if (_la === 102) {
				{
				this.state = 876;
				this.match(102);
				this.state = 877;
				this.objectName();
				}
			}

			this.state = 881;
			_la = this._input.LA(1);
			if (_la === 89) {
				{
				this.state = 880;
				this.from();
				}
			}

			this.state = 885;
			_la = this._input.LA(1);
			if (_la === 154) {
				{
				this.state = 883;
				this.match(154);
				this.state = 884;
				_localctx._where = this.expression();
				}
			}

			this.state = 897;
			_la = this._input.LA(1);
			if (_la === 94) {
				{
				this.state = 887;
				this.match(94);
				this.state = 888;
				this.match(54);
				this.state = 890;
				_la = this._input.LA(1);
				if (_la === 44) {
					{
					this.state = 889;
					_localctx._groupAll = this.match(44);
					}
				}

				this.state = 892;
				this.expressions();
				this.state = 895;
				switch ( this.interpreter.adaptivePredict(this._input, 115, this._ctx) ) {
				case 1:
					{
					this.state = 893;
					this.match(156);
					this.state = 894;
					_localctx._subtotals = this.match(182);
					}
					break;
				}
				}
			}

			this.state = 901;
			_la = this._input.LA(1);
			if (_la === 95) {
				{
				this.state = 899;
				this.match(95);
				this.state = 900;
				_localctx._having = this.expression();
				}
			}

			this.state = 917;
			_la = this._input.LA(1);
			if (_la === 172) {
				{
				this.state = 903;
				this.match(172);
				this.state = 904;
				this.name();
				this.state = 905;
				this.match(48);
				this.state = 906;
				this.window();
				this.state = 914;
				_la = this._input.LA(1);
				while (_la === 188) {
					{
					{
					this.state = 907;
					this.match(188);
					this.state = 908;
					this.name();
					this.state = 909;
					this.match(48);
					this.state = 910;
					this.window();
					}
					}
					this.state = 916;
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
			this.state = 919;
			this.match(140);
			this.state = 927;
			switch (this._input.LA(1)) {
			case 179:
				{
				this.state = 920;
				this.match(179);
				}
				break;
			case 181:
				{
				this.state = 921;
				this.match(181);
				}
				break;
			case 184:
				{
				this.state = 922;
				this.match(184);
				this.state = 923;
				this.expression();
				this.state = 924;
				this.match(185);
				}
				break;
			case 157:
				{
				this.state = 926;
				this.subquery();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 930;
			_la = this._input.LA(1);
			if (_la === 120) {
				{
				this.state = 929;
				this.match(120);
				}
			}

			this.state = 934;
			_la = this._input.LA(1);
			if (_la === 156) {
				{
				this.state = 932;
				this.match(156);
				this.state = 933;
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
			this.state = 936;
			this.selectItem();
			this.state = 941;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 937;
				this.match(188);
				this.state = 938;
				this.selectItem();
				}
				}
				this.state = 943;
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
			this.state = 944;
			this.expression();
			this.state = 952;
			switch ( this.interpreter.adaptivePredict(this._input, 126, this._ctx) ) {
			case 1:
				{
				this.state = 946;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 945;
					this.match(48);
					}
				}

				this.state = 950;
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
				case 182:
				case 183:
					{
					this.state = 948;
					this.name();
					}
					break;
				case 177:
					{
					this.state = 949;
					this.match(177);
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
			this.state = 954;
			this.match(150);
			this.state = 955;
			this.valuesRow();
			this.state = 960;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 956;
				this.match(188);
				this.state = 957;
				this.valuesRow();
				}
				}
				this.state = 962;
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
			this.state = 963;
			this.match(184);
			this.state = 964;
			this.expressions();
			this.state = 965;
			this.match(185);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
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
			this.state = 967;
			this.match(89);
			this.state = 968;
			this.tableSource();
			this.state = 973;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 969;
				this.match(188);
				this.state = 970;
				this.tableSource();
				}
				}
				this.state = 975;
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
			this.state = 976;
			this.table();
			this.state = 983;
			_la = this._input.LA(1);
			while (_la === 33 || _la === 36 || _la === 66 || _la === 90 || ((((_la - 99)) & ~0x1F) === 0 && ((1 << (_la - 99)) & ((1 << (99 - 99)) | (1 << (104 - 99)) | (1 << (113 - 99)) | (1 << (118 - 99)) | (1 << (121 - 99)))) !== 0) || _la === 147 || _la === 168) {
				{
				this.state = 981;
				switch (this._input.LA(1)) {
				case 33:
				case 36:
				case 66:
				case 90:
				case 99:
				case 104:
				case 118:
				case 168:
					{
					this.state = 977;
					this.join();
					}
					break;
				case 113:
					{
					this.state = 978;
					this.match(113);
					this.state = 979;
					this.expression();
					}
					break;
				case 121:
				case 147:
					{
					this.state = 980;
					this.reshaping();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 985;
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
			this.state = 1000;
			switch ( this.interpreter.adaptivePredict(this._input, 134, this._ctx) ) {
			case 1:
				{
				this.state = 986;
				_la = this._input.LA(1);
				if (!(_la === 66 || _la === 118)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 987;
				this.match(1);
				}
				break;

			case 2:
				{
				this.state = 994;
				switch (this._input.LA(1)) {
				case 66:
					{
					this.state = 988;
					this.match(66);
					}
					break;
				case 99:
					{
					this.state = 989;
					this.match(99);
					}
					break;
				case 33:
				case 36:
				case 90:
					{
					this.state = 990;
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
					this.state = 992;
					_la = this._input.LA(1);
					if (_la === 118) {
						{
						this.state = 991;
						this.match(118);
						}
					}

					}
					break;
				case 104:
				case 168:
					break;
				default:
					break;
				}
				this.state = 997;
				_la = this._input.LA(1);
				if (_la === 168) {
					{
					this.state = 996;
					this.match(168);
					}
				}

				this.state = 999;
				this.match(104);
				}
				break;
			}
			this.state = 1002;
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
			this.state = 1004;
			this.tablePrimary();
			this.state = 1007;
			_la = this._input.LA(1);
			if (_la === 163) {
				{
				this.state = 1005;
				this.match(163);
				this.state = 1006;
				this.systemTime();
				}
			}

			this.state = 1011;
			switch ( this.interpreter.adaptivePredict(this._input, 136, this._ctx) ) {
			case 1:
				{
				this.state = 1009;
				this.match(156);
				this.state = 1010;
				_localctx._before = this.group();
				}
				break;
			}
			this.state = 1014;
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 48 || _la === 182 || _la === 183) {
				{
				this.state = 1013;
				this.tableAlias();
				}
			}

			this.state = 1021;
			_la = this._input.LA(1);
			if (_la === 137) {
				{
				this.state = 1016;
				this.match(137);
				this.state = 1018;
				_la = this._input.LA(1);
				if (_la === 182) {
					{
					this.state = 1017;
					this.match(182);
					}
				}

				this.state = 1020;
				_localctx._sample = this.group();
				}
			}

			this.state = 1025;
			switch ( this.interpreter.adaptivePredict(this._input, 140, this._ctx) ) {
			case 1:
				{
				this.state = 1023;
				this.match(156);
				this.state = 1024;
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
			this.state = 1049;
			switch (this._input.LA(1)) {
			case 44:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1027;
				this.match(44);
				}
				break;
			case 48:
			case 52:
			case 89:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1038;
				switch (this._input.LA(1)) {
				case 48:
					{
					this.state = 1028;
					this.match(48);
					this.state = 1029;
					this.match(112);
					}
					break;
				case 89:
					{
					this.state = 1030;
					this.match(89);
					this.state = 1031;
					this.term();
					this.state = 1032;
					this.match(139);
					}
					break;
				case 52:
					{
					this.state = 1034;
					this.match(52);
					this.state = 1035;
					this.term();
					this.state = 1036;
					this.match(46);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1040;
				this.term();
				}
				break;
			case 182:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1041;
				this.match(182);
				this.state = 1042;
				this.match(97);
				this.state = 1043;
				this.match(184);
				this.state = 1044;
				this.term();
				this.state = 1045;
				this.match(188);
				this.state = 1046;
				this.term();
				this.state = 1047;
				this.match(185);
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
			this.state = 1067;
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
			case 181:
			case 182:
			case 183:
			case 192:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1057;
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
				case 182:
				case 183:
				case 192:
					{
					this.state = 1051;
					this.objectName();
					}
					break;
				case 181:
					{
					this.state = 1052;
					this.match(181);
					this.state = 1055;
					_la = this._input.LA(1);
					if (_la === 192) {
						{
						this.state = 1053;
						this.match(192);
						this.state = 1054;
						this.name();
						}
					}

					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1060;
				_la = this._input.LA(1);
				if (_la === 184) {
					{
					this.state = 1059;
					this.argumentList();
					}
				}

				}
				break;
			case 157:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1062;
				this.subquery();
				}
				break;
			case 184:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1063;
				this.match(184);
				this.state = 1064;
				this.tableSource();
				this.state = 1065;
				this.match(185);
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
			this.state = 1070;
			_la = this._input.LA(1);
			if (_la === 48) {
				{
				this.state = 1069;
				this.match(48);
				}
			}

			this.state = 1072;
			this.name();
			this.state = 1074;
			_la = this._input.LA(1);
			if (_la === 184) {
				{
				this.state = 1073;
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
			this.state = 1096;
			switch (this._input.LA(1)) {
			case 121:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1076;
				this.match(121);
				this.state = 1077;
				this.match(184);
				this.state = 1078;
				this.expression();
				this.state = 1079;
				this.match(87);
				this.state = 1080;
				this.objectName();
				this.state = 1081;
				this.match(97);
				this.state = 1082;
				this.nameList();
				this.state = 1083;
				this.match(185);
				this.state = 1084;
				this.tableAlias();
				}
				break;
			case 147:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1086;
				this.match(147);
				this.state = 1087;
				this.match(184);
				this.state = 1088;
				this.name();
				this.state = 1089;
				this.match(87);
				this.state = 1090;
				this.objectName();
				this.state = 1091;
				this.match(97);
				this.state = 1092;
				this.nameList();
				this.state = 1093;
				this.match(185);
				this.state = 1094;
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
			this.state = 1098;
			this.match(184);
			this.state = 1099;
			this.pathColumn();
			this.state = 1104;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 1100;
				this.match(188);
				this.state = 1101;
				this.pathColumn();
				}
				}
				this.state = 1106;
				_la = this._input.LA(1);
			}
			this.state = 1107;
			this.match(185);
			this.state = 1108;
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
			this.state = 1110;
			this.name();
			this.state = 1111;
			this.typeName();
			this.state = 1114;
			_la = this._input.LA(1);
			if (_la === 60) {
				{
				this.state = 1112;
				this.match(60);
				this.state = 1113;
				this.name();
				}
			}

			this.state = 1117;
			_la = this._input.LA(1);
			if (_la === 177) {
				{
				this.state = 1116;
				this.match(177);
				}
			}

			this.state = 1121;
			_la = this._input.LA(1);
			if (_la === 48) {
				{
				this.state = 1119;
				this.match(48);
				this.state = 1120;
				this.match(182);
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
			this.state = 1221;
			switch (this._input.LA(1)) {
			case 100:
				_localctx = new InsertWriteContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1123;
				this.match(100);
				this.state = 1125;
				_la = this._input.LA(1);
				if (_la === 140) {
					{
					this.state = 1124;
					this.top();
					}
				}

				this.state = 1128;
				_la = this._input.LA(1);
				if (_la === 102) {
					{
					this.state = 1127;
					this.match(102);
					}
				}

				this.state = 1130;
				this.writeTarget();
				this.state = 1132;
				_la = this._input.LA(1);
				if (_la === 184) {
					{
					this.state = 1131;
					this.nameList();
					}
				}

				this.state = 1137;
				_la = this._input.LA(1);
				while (_la === 11) {
					{
					{
					this.state = 1134;
					this.output();
					}
					}
					this.state = 1139;
					_la = this._input.LA(1);
				}
				this.state = 1144;
				switch (this._input.LA(1)) {
				case 72:
				case 100:
				case 107:
				case 133:
				case 148:
				case 150:
				case 157:
				case 159:
					{
					this.state = 1140;
					this.query();
					}
					break;
				case 82:
				case 83:
					{
					this.state = 1141;
					this.execute();
					}
					break;
				case 71:
					{
					this.state = 1142;
					this.match(71);
					this.state = 1143;
					this.match(150);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 148:
				_localctx = new UpdateWriteContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1146;
				this.match(148);
				this.state = 1148;
				_la = this._input.LA(1);
				if (_la === 140) {
					{
					this.state = 1147;
					this.top();
					}
				}

				this.state = 1150;
				this.writeTarget();
				this.state = 1151;
				this.match(134);
				this.state = 1152;
				this.setClauses();
				this.state = 1156;
				_la = this._input.LA(1);
				while (_la === 11) {
					{
					{
					this.state = 1153;
					this.output();
					}
					}
					this.state = 1158;
					_la = this._input.LA(1);
				}
				this.state = 1160;
				_la = this._input.LA(1);
				if (_la === 89) {
					{
					this.state = 1159;
					this.from();
					}
				}

				this.state = 1163;
				_la = this._input.LA(1);
				if (_la === 154) {
					{
					this.state = 1162;
					this.writeFilter();
					}
				}

				this.state = 1166;
				_la = this._input.LA(1);
				if (_la === 115) {
					{
					this.state = 1165;
					this.queryOptions();
					}
				}

				}
				break;
			case 72:
				_localctx = new DeleteWriteContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1168;
				this.match(72);
				this.state = 1170;
				_la = this._input.LA(1);
				if (_la === 140) {
					{
					this.state = 1169;
					this.top();
					}
				}

				this.state = 1173;
				_la = this._input.LA(1);
				if (_la === 89) {
					{
					this.state = 1172;
					this.match(89);
					}
				}

				this.state = 1175;
				this.writeTarget();
				this.state = 1179;
				_la = this._input.LA(1);
				while (_la === 11) {
					{
					{
					this.state = 1176;
					this.output();
					}
					}
					this.state = 1181;
					_la = this._input.LA(1);
				}
				this.state = 1183;
				_la = this._input.LA(1);
				if (_la === 89) {
					{
					this.state = 1182;
					this.from();
					}
				}

				this.state = 1186;
				_la = this._input.LA(1);
				if (_la === 154) {
					{
					this.state = 1185;
					this.writeFilter();
					}
				}

				this.state = 1189;
				_la = this._input.LA(1);
				if (_la === 115) {
					{
					this.state = 1188;
					this.queryOptions();
					}
				}

				}
				break;
			case 107:
				_localctx = new MergeWriteContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1191;
				this.match(107);
				this.state = 1193;
				_la = this._input.LA(1);
				if (_la === 140) {
					{
					this.state = 1192;
					this.top();
					}
				}

				this.state = 1196;
				_la = this._input.LA(1);
				if (_la === 102) {
					{
					this.state = 1195;
					this.match(102);
					}
				}

				this.state = 1198;
				this.writeTarget();
				this.state = 1203;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 48 || _la === 182 || _la === 183) {
					{
					this.state = 1200;
					_la = this._input.LA(1);
					if (_la === 48) {
						{
						this.state = 1199;
						this.match(48);
						}
					}

					this.state = 1202;
					this.name();
					}
				}

				this.state = 1205;
				this.match(41);
				this.state = 1206;
				this.tableSource();
				this.state = 1208;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 1207;
					this.mergeClause();
					}
					}
					this.state = 1210;
					_la = this._input.LA(1);
				} while (_la === 153);
				this.state = 1215;
				_la = this._input.LA(1);
				while (_la === 11) {
					{
					{
					this.state = 1212;
					this.output();
					}
					}
					this.state = 1217;
					_la = this._input.LA(1);
				}
				this.state = 1219;
				_la = this._input.LA(1);
				if (_la === 115) {
					{
					this.state = 1218;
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
			this.state = 1225;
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
			case 182:
			case 183:
			case 192:
				{
				this.state = 1223;
				this.objectName();
				}
				break;
			case 181:
				{
				this.state = 1224;
				this.match(181);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1229;
			switch ( this.interpreter.adaptivePredict(this._input, 179, this._ctx) ) {
			case 1:
				{
				this.state = 1227;
				this.match(156);
				this.state = 1228;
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
			this.state = 1231;
			this.setClause();
			this.state = 1236;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 1232;
				this.match(188);
				this.state = 1233;
				this.setClause();
				}
				}
				this.state = 1238;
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
			this.state = 1239;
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
			this.state = 1241;
			this.match(154);
			this.state = 1246;
			switch (this._input.LA(1)) {
			case 67:
				{
				this.state = 1242;
				this.match(67);
				this.state = 1243;
				this.match(112);
				this.state = 1244;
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
			case 110:
			case 111:
			case 157:
			case 161:
			case 177:
			case 178:
			case 179:
			case 180:
			case 181:
			case 182:
			case 183:
			case 184:
			case 186:
			case 196:
			case 197:
			case 198:
			case 199:
				{
				this.state = 1245;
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
			this.state = 1248;
			this.match(11);
			this.state = 1249;
			this.selectItems();
			this.state = 1255;
			_la = this._input.LA(1);
			if (_la === 102) {
				{
				this.state = 1250;
				this.match(102);
				this.state = 1251;
				this.writeTarget();
				this.state = 1253;
				_la = this._input.LA(1);
				if (_la === 184) {
					{
					this.state = 1252;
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
			this.state = 1257;
			this.match(153);
			this.state = 1259;
			_la = this._input.LA(1);
			if (_la === 110) {
				{
				this.state = 1258;
				this.match(110);
				}
			}

			this.state = 1261;
			this.match(5);
			this.state = 1264;
			_la = this._input.LA(1);
			if (_la === 54) {
				{
				this.state = 1262;
				this.match(54);
				this.state = 1263;
				this.match(182);
				}
			}

			this.state = 1268;
			_la = this._input.LA(1);
			if (_la === 46) {
				{
				this.state = 1266;
				this.match(46);
				this.state = 1267;
				this.expression();
				}
			}

			this.state = 1270;
			this.match(138);
			this.state = 1285;
			switch (this._input.LA(1)) {
			case 148:
				{
				this.state = 1271;
				this.match(148);
				this.state = 1272;
				this.match(134);
				this.state = 1273;
				this.setClauses();
				}
				break;
			case 72:
				{
				this.state = 1274;
				this.match(72);
				}
				break;
			case 100:
				{
				this.state = 1275;
				this.match(100);
				this.state = 1277;
				_la = this._input.LA(1);
				if (_la === 184) {
					{
					this.state = 1276;
					this.nameList();
					}
				}

				this.state = 1283;
				switch (this._input.LA(1)) {
				case 150:
					{
					this.state = 1279;
					this.match(150);
					this.state = 1280;
					this.valuesRow();
					}
					break;
				case 71:
					{
					this.state = 1281;
					this.match(71);
					this.state = 1282;
					this.match(150);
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
			this.state = 1287;
			this.match(181);
			this.state = 1289;
			_la = this._input.LA(1);
			if (_la === 48) {
				{
				this.state = 1288;
				this.match(48);
				}
			}

			this.state = 1298;
			switch (this._input.LA(1)) {
			case 136:
				{
				this.state = 1291;
				this.match(136);
				this.state = 1292;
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
			case 182:
			case 183:
			case 192:
				{
				this.state = 1293;
				this.typeName();
				this.state = 1296;
				_la = this._input.LA(1);
				if (_la === 194) {
					{
					this.state = 1294;
					this.match(194);
					this.state = 1295;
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
			this.state = 1300;
			this.match(68);
			this.state = 1304;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 182 || _la === 183) {
				{
				{
				this.state = 1301;
				this.name();
				}
				}
				this.state = 1306;
				_la = this._input.LA(1);
			}
			this.state = 1307;
			this.match(87);
			this.state = 1308;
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
			this.state = 1315;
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
			case 182:
			case 183:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1310;
				this.name();
				this.state = 1312;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 182 || _la === 183) {
					{
					this.state = 1311;
					this.name();
					}
				}

				}
				break;
			case 181:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1314;
				this.match(181);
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
			this.state = 1320;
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
			case 182:
			case 183:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1317;
				this.name();
				}
				break;
			case 142:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1318;
				this.match(142);
				}
				break;
			case 141:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1319;
				this.match(141);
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
			this.state = 1330;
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
			case 182:
			case 183:
			case 192:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1322;
				this.objectName();
				}
				break;
			case 113:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1323;
				this.match(113);
				}
				break;
			case 181:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1324;
				this.match(181);
				}
				break;
			case 197:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1325;
				this.match(197);
				}
				break;
			case 179:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1326;
				this.match(179);
				}
				break;
			case 177:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 1327;
				this.match(177);
				}
				break;
			case 178:
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 1328;
				this.match(178);
				}
				break;
			case 188:
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 1329;
				this.match(188);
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
			this.state = 1332;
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
			this.state = 1364;
			switch (this._input.LA(1)) {
			case 184:
				{
				this.state = 1333;
				this.match(184);
				this.state = 1334;
				this.expressions();
				this.state = 1335;
				this.match(185);
				this.state = 1340;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 1336;
					this.match(48);
					this.state = 1337;
					this.match(182);
					this.state = 1338;
					this.match(194);
					this.state = 1339;
					this.match(177);
					}
				}

				this.state = 1344;
				_la = this._input.LA(1);
				if (_la === 182) {
					{
					this.state = 1342;
					this.match(182);
					this.state = 1343;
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
			case 181:
			case 182:
			case 183:
			case 192:
				{
				this.state = 1348;
				switch ( this.interpreter.adaptivePredict(this._input, 200, this._ctx) ) {
				case 1:
					{
					this.state = 1346;
					_localctx._returnCode = this.match(181);
					this.state = 1347;
					this.match(194);
					}
					break;
				}
				this.state = 1352;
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
				case 182:
				case 183:
				case 192:
					{
					this.state = 1350;
					this.objectName();
					}
					break;
				case 181:
					{
					this.state = 1351;
					_localctx._procedureVariable = this.match(181);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1362;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 71 || _la === 111 || ((((_la - 177)) & ~0x1F) === 0 && ((1 << (_la - 177)) & ((1 << (177 - 177)) | (1 << (178 - 177)) | (1 << (179 - 177)) | (1 << (180 - 177)) | (1 << (181 - 177)) | (1 << (182 - 177)) | (1 << (183 - 177)) | (1 << (196 - 177)) | (1 << (197 - 177)) | (1 << (198 - 177)))) !== 0)) {
					{
					this.state = 1354;
					this.executeArgument();
					this.state = 1359;
					_la = this._input.LA(1);
					while (_la === 188) {
						{
						{
						this.state = 1355;
						this.match(188);
						this.state = 1356;
						this.executeArgument();
						}
						}
						this.state = 1361;
						_la = this._input.LA(1);
					}
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1375;
			switch ( this.interpreter.adaptivePredict(this._input, 206, this._ctx) ) {
			case 1:
				{
				this.state = 1366;
				this.match(156);
				this.state = 1367;
				this.executeOption();
				this.state = 1372;
				_la = this._input.LA(1);
				while (_la === 188) {
					{
					{
					this.state = 1368;
					this.match(188);
					this.state = 1369;
					this.executeOption();
					}
					}
					this.state = 1374;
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
			this.state = 1379;
			switch ( this.interpreter.adaptivePredict(this._input, 207, this._ctx) ) {
			case 1:
				{
				this.state = 1377;
				_localctx._parameterName = this.match(181);
				this.state = 1378;
				this.match(194);
				}
				break;
			}
			this.state = 1387;
			switch (this._input.LA(1)) {
			case 71:
			case 111:
			case 177:
			case 178:
			case 179:
			case 180:
			case 196:
			case 197:
			case 198:
				{
				this.state = 1382;
				_la = this._input.LA(1);
				if (_la === 196 || _la === 197) {
					{
					this.state = 1381;
					_la = this._input.LA(1);
					if (!(_la === 196 || _la === 197)) {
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

				this.state = 1384;
				this.atom();
				}
				break;
			case 181:
				{
				this.state = 1385;
				_localctx._value = this.match(181);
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
			case 182:
			case 183:
				{
				this.state = 1386;
				this.name();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1390;
			_la = this._input.LA(1);
			if (_la === 10 || _la === 11) {
				{
				this.state = 1389;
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
			this.state = 1393;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 1392;
				this.match(182);
				}
				}
				this.state = 1395;
				_la = this._input.LA(1);
			} while (_la === 182);
			this.state = 1398;
			_la = this._input.LA(1);
			if (_la === 157 || _la === 184) {
				{
				this.state = 1397;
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
			this.state = 1400;
			_la = this._input.LA(1);
			if (!(_la === 124 || _la === 125)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 1401;
			this.objectName();
			this.state = 1408;
			switch (this._input.LA(1)) {
			case 184:
				{
				this.state = 1402;
				this.match(184);
				this.state = 1404;
				_la = this._input.LA(1);
				if (_la === 181) {
					{
					this.state = 1403;
					this.parameters();
					}
				}

				this.state = 1406;
				this.match(185);
				}
				break;
			case 181:
				{
				this.state = 1407;
				this.parameters();
				}
				break;
			case 48:
			case 87:
			case 156:
				break;
			default:
				break;
			}
			this.state = 1411;
			_la = this._input.LA(1);
			if (_la === 156) {
				{
				this.state = 1410;
				this.moduleOptions();
				}
			}

			this.state = 1415;
			_la = this._input.LA(1);
			if (_la === 87) {
				{
				this.state = 1413;
				this.match(87);
				this.state = 1414;
				this.match(182);
				}
			}

			this.state = 1417;
			this.match(48);
			this.state = 1419;
			_la = this._input.LA(1);
			if (_la === 85) {
				{
				this.state = 1418;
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
			this.state = 1421;
			this.match(91);
			this.state = 1422;
			this.objectName();
			this.state = 1423;
			this.match(184);
			this.state = 1425;
			_la = this._input.LA(1);
			if (_la === 181) {
				{
				this.state = 1424;
				this.parameters();
				}
			}

			this.state = 1427;
			this.match(185);
			this.state = 1428;
			this.match(17);
			this.state = 1461;
			switch ( this.interpreter.adaptivePredict(this._input, 227, this._ctx) ) {
			case 1:
				{
				this.state = 1429;
				this.match(136);
				this.state = 1431;
				_la = this._input.LA(1);
				if (_la === 156) {
					{
					this.state = 1430;
					this.moduleOptions();
					}
				}

				this.state = 1434;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 1433;
					this.match(48);
					}
				}

				this.state = 1436;
				this.match(128);
				this.state = 1442;
				switch (this._input.LA(1)) {
				case 72:
				case 100:
				case 107:
				case 133:
				case 148:
				case 150:
				case 157:
				case 159:
					{
					this.state = 1437;
					this.query();
					}
					break;
				case 184:
					{
					this.state = 1438;
					this.match(184);
					this.state = 1439;
					this.query();
					this.state = 1440;
					this.match(185);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;

			case 2:
				{
				this.state = 1450;
				switch (this._input.LA(1)) {
				case 136:
				case 181:
					{
					this.state = 1445;
					_la = this._input.LA(1);
					if (_la === 181) {
						{
						this.state = 1444;
						this.match(181);
						}
					}

					this.state = 1447;
					this.match(136);
					this.state = 1448;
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
				case 182:
				case 183:
				case 192:
					{
					this.state = 1449;
					this.typeName();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1453;
				_la = this._input.LA(1);
				if (_la === 156) {
					{
					this.state = 1452;
					this.moduleOptions();
					}
				}

				this.state = 1456;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 1455;
					this.match(48);
					}
				}

				this.state = 1459;
				_la = this._input.LA(1);
				if (_la === 85) {
					{
					this.state = 1458;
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
			this.state = 1463;
			this.parameter();
			this.state = 1468;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 1464;
				this.match(188);
				this.state = 1465;
				this.parameter();
				}
				}
				this.state = 1470;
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
			this.state = 1471;
			this.match(181);
			this.state = 1473;
			_la = this._input.LA(1);
			if (_la === 48) {
				{
				this.state = 1472;
				this.match(48);
				}
			}

			this.state = 1475;
			this.typeName();
			this.state = 1480;
			_la = this._input.LA(1);
			if (_la === 110 || _la === 111) {
				{
				this.state = 1477;
				_la = this._input.LA(1);
				if (_la === 110) {
					{
					this.state = 1476;
					this.match(110);
					}
				}

				this.state = 1479;
				this.match(111);
				}
			}

			this.state = 1490;
			_la = this._input.LA(1);
			if (_la === 194) {
				{
				this.state = 1482;
				this.match(194);
				this.state = 1488;
				switch (this._input.LA(1)) {
				case 71:
				case 111:
				case 177:
				case 178:
				case 179:
				case 180:
				case 196:
				case 197:
				case 198:
					{
					this.state = 1484;
					_la = this._input.LA(1);
					if (_la === 196 || _la === 197) {
						{
						this.state = 1483;
						_la = this._input.LA(1);
						if (!(_la === 196 || _la === 197)) {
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

					this.state = 1486;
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
				case 182:
				case 183:
					{
					this.state = 1487;
					this.name();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
			}

			this.state = 1495;
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 10) | (1 << 11) | (1 << 16))) !== 0)) {
				{
				{
				this.state = 1492;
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
				this.state = 1497;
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
			this.state = 1498;
			this.match(156);
			this.state = 1499;
			this.moduleOption();
			this.state = 1504;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 1500;
				this.match(188);
				this.state = 1501;
				this.moduleOption();
				}
				}
				this.state = 1506;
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
			this.state = 1526;
			switch ( this.interpreter.adaptivePredict(this._input, 240, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1507;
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
				this.state = 1508;
				this.match(48);
				this.state = 1511;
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
				case 182:
				case 183:
					{
					this.state = 1509;
					this.name();
					}
					break;
				case 177:
					{
					this.state = 1510;
					this.match(177);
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
				this.state = 1516;
				switch (this._input.LA(1)) {
				case 17:
					{
					this.state = 1513;
					this.match(17);
					this.state = 1514;
					this.match(111);
					}
					break;
				case 182:
					{
					this.state = 1515;
					this.match(182);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1518;
				this.match(113);
				this.state = 1519;
				this.match(111);
				this.state = 1520;
				this.match(182);
				}
				break;

			case 3:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1521;
				this.match(182);
				this.state = 1524;
				_la = this._input.LA(1);
				if (_la === 194) {
					{
					this.state = 1522;
					this.match(194);
					this.state = 1523;
					_la = this._input.LA(1);
					if (!(_la === 113 || _la === 182)) {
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
			this.state = 1528;
			this.match(85);
			this.state = 1529;
			this.match(182);
			this.state = 1530;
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
			this.state = 1532;
			this.match(143);
			this.state = 1533;
			this.objectName();
			this.state = 1534;
			this.match(113);
			this.state = 1538;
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
			case 182:
			case 183:
			case 192:
				{
				this.state = 1535;
				this.objectName();
				}
				break;
			case 44:
				{
				this.state = 1536;
				this.match(44);
				this.state = 1537;
				this.match(182);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1541;
			_la = this._input.LA(1);
			if (_la === 156) {
				{
				this.state = 1540;
				this.moduleOptions();
				}
			}

			this.state = 1548;
			switch (this._input.LA(1)) {
			case 87:
				{
				this.state = 1543;
				this.match(87);
				}
				break;
			case 182:
				{
				this.state = 1544;
				this.match(182);
				this.state = 1546;
				_la = this._input.LA(1);
				if (_la === 112) {
					{
					this.state = 1545;
					this.match(112);
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 1550;
			this.triggerEvent();
			this.state = 1555;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 1551;
				this.match(188);
				this.state = 1552;
				this.triggerEvent();
				}
				}
				this.state = 1557;
				_la = this._input.LA(1);
			}
			this.state = 1560;
			_la = this._input.LA(1);
			if (_la === 156) {
				{
				this.state = 1558;
				this.match(156);
				this.state = 1559;
				this.match(182);
				}
			}

			this.state = 1563;
			_la = this._input.LA(1);
			if (_la === 162) {
				{
				this.state = 1562;
				this.match(162);
				}
			}

			this.state = 1565;
			this.match(48);
			this.state = 1567;
			_la = this._input.LA(1);
			if (_la === 85) {
				{
				this.state = 1566;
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
			this.state = 1569;
			_la = this._input.LA(1);
			if (!(_la === 72 || _la === 100 || _la === 148 || _la === 182)) {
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
			this.state = 1571;
			this.match(151);
			this.state = 1572;
			this.objectName();
			this.state = 1574;
			_la = this._input.LA(1);
			if (_la === 184) {
				{
				this.state = 1573;
				this.nameList();
				}
			}

			this.state = 1577;
			_la = this._input.LA(1);
			if (_la === 156) {
				{
				this.state = 1576;
				this.moduleOptions();
				}
			}

			this.state = 1579;
			this.match(48);
			this.state = 1580;
			this.query();
			this.state = 1584;
			_la = this._input.LA(1);
			if (_la === 156) {
				{
				this.state = 1581;
				this.match(156);
				this.state = 1582;
				this.match(57);
				this.state = 1583;
				this.match(115);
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
			this.state = 1756;
			switch ( this.interpreter.adaptivePredict(this._input, 278, this._ctx) ) {
			case 1:
				_localctx = new CreateTableContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1586;
				this.match(65);
				this.state = 1587;
				this.match(136);
				this.state = 1588;
				this.objectName();
				this.state = 1589;
				this.tableElements();
				this.state = 1593;
				_la = this._input.LA(1);
				while (_la === 113 || _la === 156 || _la === 182) {
					{
					{
					this.state = 1590;
					this.storage();
					}
					}
					this.state = 1595;
					_la = this._input.LA(1);
				}
				}
				break;

			case 2:
				_localctx = new AlterTableContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1596;
				this.match(45);
				this.state = 1597;
				this.match(136);
				this.state = 1598;
				this.objectName();
				this.state = 1601;
				_la = this._input.LA(1);
				if (_la === 156) {
					{
					this.state = 1599;
					this.match(156);
					this.state = 1600;
					_la = this._input.LA(1);
					if (!(_la === 57 || _la === 108)) {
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

				this.state = 1603;
				this.tableAction();
				}
				break;

			case 3:
				_localctx = new CreateIndexContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1605;
				this.match(65);
				this.state = 1609;
				_la = this._input.LA(1);
				while (_la === 59 || _la === 109 || _la === 122 || _la === 146 || _la === 182) {
					{
					{
					this.state = 1606;
					this.indexKind();
					}
					}
					this.state = 1611;
					_la = this._input.LA(1);
				}
				this.state = 1612;
				this.match(98);
				this.state = 1613;
				this.name();
				this.state = 1614;
				this.match(113);
				this.state = 1615;
				this.objectName();
				this.state = 1616;
				this.indexBody();
				}
				break;

			case 4:
				_localctx = new SequenceDefinitionContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1618;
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
				this.state = 1619;
				this.match(20);
				this.state = 1620;
				this.objectName();
				this.state = 1623;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 1621;
					this.match(48);
					this.state = 1622;
					this.typeName();
					}
				}

				this.state = 1628;
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 54 || ((((_la - 156)) & ~0x1F) === 0 && ((1 << (_la - 156)) & ((1 << (156 - 156)) | (1 << (179 - 156)) | (1 << (182 - 156)) | (1 << (183 - 156)))) !== 0) || _la === 197) {
					{
					{
					this.state = 1625;
					this.sequenceWord();
					}
					}
					this.state = 1630;
					_la = this._input.LA(1);
				}
				}
				break;

			case 5:
				_localctx = new CreateSchemaContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1631;
				this.match(65);
				this.state = 1632;
				this.match(132);
				this.state = 1640;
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
				case 182:
				case 183:
					{
					this.state = 1633;
					this.name();
					this.state = 1636;
					_la = this._input.LA(1);
					if (_la === 50) {
						{
						this.state = 1634;
						this.match(50);
						this.state = 1635;
						this.name();
						}
					}

					}
					break;
				case 50:
					{
					this.state = 1638;
					this.match(50);
					this.state = 1639;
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
				this.state = 1642;
				this.match(65);
				this.state = 1643;
				this.match(21);
				this.state = 1644;
				this.objectName();
				this.state = 1645;
				this.match(87);
				this.state = 1646;
				this.objectName();
				}
				break;

			case 7:
				_localctx = new CreateTypeContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 1648;
				this.match(65);
				this.state = 1649;
				this.match(23);
				this.state = 1650;
				this.objectName();
				this.state = 1668;
				switch (this._input.LA(1)) {
				case 89:
					{
					this.state = 1651;
					this.match(89);
					this.state = 1652;
					this.typeName();
					this.state = 1657;
					_la = this._input.LA(1);
					if (_la === 110 || _la === 111) {
						{
						this.state = 1654;
						_la = this._input.LA(1);
						if (_la === 110) {
							{
							this.state = 1653;
							this.match(110);
							}
						}

						this.state = 1656;
						this.match(111);
						}
					}

					}
					break;
				case 48:
					{
					this.state = 1659;
					this.match(48);
					this.state = 1660;
					this.match(136);
					this.state = 1661;
					this.tableElements();
					this.state = 1665;
					_la = this._input.LA(1);
					while (_la === 113 || _la === 156 || _la === 182) {
						{
						{
						this.state = 1662;
						this.storage();
						}
						}
						this.state = 1667;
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
				this.state = 1670;
				this.match(77);
				this.state = 1671;
				this.droppedKind();
				this.state = 1674;
				_la = this._input.LA(1);
				if (_la === 96) {
					{
					this.state = 1672;
					this.match(96);
					this.state = 1673;
					this.match(84);
					}
				}

				this.state = 1676;
				this.dropTarget();
				this.state = 1681;
				_la = this._input.LA(1);
				while (_la === 188) {
					{
					{
					this.state = 1677;
					this.match(188);
					this.state = 1678;
					this.dropTarget();
					}
					}
					this.state = 1683;
					_la = this._input.LA(1);
				}
				this.state = 1686;
				_la = this._input.LA(1);
				if (_la === 156) {
					{
					this.state = 1684;
					this.match(156);
					this.state = 1685;
					this.group();
					}
				}

				}
				break;

			case 9:
				_localctx = new TruncateTableContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 1688;
				this.match(144);
				this.state = 1689;
				this.match(136);
				this.state = 1690;
				this.objectName();
				this.state = 1693;
				_la = this._input.LA(1);
				if (_la === 156) {
					{
					this.state = 1691;
					this.match(156);
					this.state = 1692;
					this.group();
					}
				}

				}
				break;

			case 10:
				_localctx = new PermissionContext(_localctx);
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 1695;
				_la = this._input.LA(1);
				if (!(_la === 73 || _la === 93 || _la === 129)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1696;
				this.privilege();
				this.state = 1701;
				_la = this._input.LA(1);
				while (_la === 188) {
					{
					{
					this.state = 1697;
					this.match(188);
					this.state = 1698;
					this.privilege();
					}
					}
					this.state = 1703;
					_la = this._input.LA(1);
				}
				this.state = 1716;
				_la = this._input.LA(1);
				if (_la === 113) {
					{
					this.state = 1704;
					this.match(113);
					this.state = 1710;
					switch ( this.interpreter.adaptivePredict(this._input, 269, this._ctx) ) {
					case 1:
						{
						this.state = 1707;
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
						case 182:
						case 183:
							{
							this.state = 1705;
							this.name();
							}
							break;
						case 132:
							{
							this.state = 1706;
							this.match(132);
							}
							break;
						default:
							throw new NoViableAltException(this);
						}
						this.state = 1709;
						this.match(190);
						}
						break;
					}
					this.state = 1712;
					this.objectName();
					this.state = 1714;
					_la = this._input.LA(1);
					if (_la === 184) {
						{
						this.state = 1713;
						this.nameList();
						}
					}

					}
				}

				this.state = 1718;
				_la = this._input.LA(1);
				if (!(_la === 89 || _la === 139)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1719;
				(_localctx as PermissionContext)._name = this.name();
				(_localctx as PermissionContext)._grantees.push((_localctx as PermissionContext)._name);
				this.state = 1724;
				_la = this._input.LA(1);
				while (_la === 188) {
					{
					{
					this.state = 1720;
					this.match(188);
					this.state = 1721;
					(_localctx as PermissionContext)._name = this.name();
					(_localctx as PermissionContext)._grantees.push((_localctx as PermissionContext)._name);
					}
					}
					this.state = 1726;
					_la = this._input.LA(1);
				}
				this.state = 1731;
				switch (this._input.LA(1)) {
				case 156:
					{
					this.state = 1727;
					this.match(156);
					this.state = 1728;
					this.match(93);
					this.state = 1729;
					this.match(115);
					}
					break;
				case 55:
					{
					this.state = 1730;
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
				case 114:
				case 123:
				case 126:
				case 128:
				case 129:
				case 130:
				case 131:
				case 133:
				case 134:
				case 144:
				case 148:
				case 149:
				case 152:
				case 155:
				case 158:
				case 159:
				case 164:
				case 165:
				case 167:
				case 169:
				case 173:
				case 189:
					break;
				default:
					break;
				}
				this.state = 1735;
				_la = this._input.LA(1);
				if (_la === 48) {
					{
					this.state = 1733;
					this.match(48);
					this.state = 1734;
					this.name();
					}
				}

				}
				break;

			case 11:
				_localctx = new SwitchTriggerContext(_localctx);
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 1737;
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
				this.state = 1738;
				this.match(143);
				this.state = 1748;
				switch (this._input.LA(1)) {
				case 44:
					{
					this.state = 1739;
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
				case 182:
				case 183:
				case 192:
					{
					this.state = 1740;
					(_localctx as SwitchTriggerContext)._objectName = this.objectName();
					(_localctx as SwitchTriggerContext)._triggers.push((_localctx as SwitchTriggerContext)._objectName);
					this.state = 1745;
					_la = this._input.LA(1);
					while (_la === 188) {
						{
						{
						this.state = 1741;
						this.match(188);
						this.state = 1742;
						(_localctx as SwitchTriggerContext)._objectName = this.objectName();
						(_localctx as SwitchTriggerContext)._triggers.push((_localctx as SwitchTriggerContext)._objectName);
						}
						}
						this.state = 1747;
						_la = this._input.LA(1);
					}
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1750;
				this.match(113);
				this.state = 1754;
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
				case 182:
				case 183:
				case 192:
					{
					this.state = 1751;
					(_localctx as SwitchTriggerContext)._target = this.objectName();
					}
					break;
				case 44:
					{
					this.state = 1752;
					this.match(44);
					this.state = 1753;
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
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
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
			this.state = 1758;
			_la = this._input.LA(1);
			if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 20) | (1 << 21) | (1 << 23))) !== 0) || _la === 91 || _la === 98 || ((((_la - 124)) & ~0x1F) === 0 && ((1 << (_la - 124)) & ((1 << (124 - 124)) | (1 << (125 - 124)) | (1 << (132 - 124)) | (1 << (136 - 124)) | (1 << (143 - 124)) | (1 << (151 - 124)))) !== 0))) {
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
			this.state = 1760;
			this.objectName();
			this.state = 1767;
			_la = this._input.LA(1);
			if (_la === 113) {
				{
				this.state = 1761;
				this.match(113);
				this.state = 1765;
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
				case 182:
				case 183:
				case 192:
					{
					this.state = 1762;
					this.objectName();
					}
					break;
				case 44:
					{
					this.state = 1763;
					this.match(44);
					this.state = 1764;
					this.match(182);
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
			this.state = 1770;
			_la = this._input.LA(1);
			do {
				{
				{
				this.state = 1769;
				_la = this._input.LA(1);
				if (_la <= 0 || (_la === 89 || _la === 113 || _la === 139 || ((((_la - 184)) & ~0x1F) === 0 && ((1 << (_la - 184)) & ((1 << (184 - 184)) | (1 << (188 - 184)) | (1 << (189 - 184)))) !== 0))) {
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
				this.state = 1772;
				_la = this._input.LA(1);
			} while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26) | (1 << 27) | (1 << 28) | (1 << 29) | (1 << 30) | (1 << 31))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (32 - 32)) | (1 << (33 - 32)) | (1 << (34 - 32)) | (1 << (35 - 32)) | (1 << (36 - 32)) | (1 << (37 - 32)) | (1 << (38 - 32)) | (1 << (39 - 32)) | (1 << (40 - 32)) | (1 << (41 - 32)) | (1 << (42 - 32)) | (1 << (43 - 32)) | (1 << (44 - 32)) | (1 << (45 - 32)) | (1 << (46 - 32)) | (1 << (47 - 32)) | (1 << (48 - 32)) | (1 << (49 - 32)) | (1 << (50 - 32)) | (1 << (51 - 32)) | (1 << (52 - 32)) | (1 << (53 - 32)) | (1 << (54 - 32)) | (1 << (55 - 32)) | (1 << (56 - 32)) | (1 << (57 - 32)) | (1 << (58 - 32)) | (1 << (59 - 32)) | (1 << (60 - 32)) | (1 << (61 - 32)) | (1 << (62 - 32)) | (1 << (63 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (64 - 64)) | (1 << (65 - 64)) | (1 << (66 - 64)) | (1 << (67 - 64)) | (1 << (68 - 64)) | (1 << (69 - 64)) | (1 << (70 - 64)) | (1 << (71 - 64)) | (1 << (72 - 64)) | (1 << (73 - 64)) | (1 << (74 - 64)) | (1 << (75 - 64)) | (1 << (76 - 64)) | (1 << (77 - 64)) | (1 << (78 - 64)) | (1 << (79 - 64)) | (1 << (80 - 64)) | (1 << (81 - 64)) | (1 << (82 - 64)) | (1 << (83 - 64)) | (1 << (84 - 64)) | (1 << (85 - 64)) | (1 << (86 - 64)) | (1 << (87 - 64)) | (1 << (88 - 64)) | (1 << (90 - 64)) | (1 << (91 - 64)) | (1 << (92 - 64)) | (1 << (93 - 64)) | (1 << (94 - 64)) | (1 << (95 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (96 - 96)) | (1 << (97 - 96)) | (1 << (98 - 96)) | (1 << (99 - 96)) | (1 << (100 - 96)) | (1 << (101 - 96)) | (1 << (102 - 96)) | (1 << (103 - 96)) | (1 << (104 - 96)) | (1 << (105 - 96)) | (1 << (106 - 96)) | (1 << (107 - 96)) | (1 << (108 - 96)) | (1 << (109 - 96)) | (1 << (110 - 96)) | (1 << (111 - 96)) | (1 << (112 - 96)) | (1 << (114 - 96)) | (1 << (115 - 96)) | (1 << (116 - 96)) | (1 << (117 - 96)) | (1 << (118 - 96)) | (1 << (119 - 96)) | (1 << (120 - 96)) | (1 << (121 - 96)) | (1 << (122 - 96)) | (1 << (123 - 96)) | (1 << (124 - 96)) | (1 << (125 - 96)) | (1 << (126 - 96)) | (1 << (127 - 96)))) !== 0) || ((((_la - 128)) & ~0x1F) === 0 && ((1 << (_la - 128)) & ((1 << (128 - 128)) | (1 << (129 - 128)) | (1 << (130 - 128)) | (1 << (131 - 128)) | (1 << (132 - 128)) | (1 << (133 - 128)) | (1 << (134 - 128)) | (1 << (135 - 128)) | (1 << (136 - 128)) | (1 << (137 - 128)) | (1 << (138 - 128)) | (1 << (140 - 128)) | (1 << (141 - 128)) | (1 << (142 - 128)) | (1 << (143 - 128)) | (1 << (144 - 128)) | (1 << (145 - 128)) | (1 << (146 - 128)) | (1 << (147 - 128)) | (1 << (148 - 128)) | (1 << (149 - 128)) | (1 << (150 - 128)) | (1 << (151 - 128)) | (1 << (152 - 128)) | (1 << (153 - 128)) | (1 << (154 - 128)) | (1 << (155 - 128)) | (1 << (156 - 128)) | (1 << (157 - 128)) | (1 << (158 - 128)) | (1 << (159 - 128)))) !== 0) || ((((_la - 160)) & ~0x1F) === 0 && ((1 << (_la - 160)) & ((1 << (160 - 160)) | (1 << (161 - 160)) | (1 << (162 - 160)) | (1 << (163 - 160)) | (1 << (164 - 160)) | (1 << (165 - 160)) | (1 << (166 - 160)) | (1 << (167 - 160)) | (1 << (168 - 160)) | (1 << (169 - 160)) | (1 << (170 - 160)) | (1 << (171 - 160)) | (1 << (172 - 160)) | (1 << (173 - 160)) | (1 << (174 - 160)) | (1 << (175 - 160)) | (1 << (176 - 160)) | (1 << (177 - 160)) | (1 << (178 - 160)) | (1 << (179 - 160)) | (1 << (180 - 160)) | (1 << (181 - 160)) | (1 << (182 - 160)) | (1 << (183 - 160)) | (1 << (185 - 160)) | (1 << (186 - 160)) | (1 << (187 - 160)) | (1 << (190 - 160)) | (1 << (191 - 160)))) !== 0) || ((((_la - 192)) & ~0x1F) === 0 && ((1 << (_la - 192)) & ((1 << (192 - 192)) | (1 << (193 - 192)) | (1 << (194 - 192)) | (1 << (195 - 192)) | (1 << (196 - 192)) | (1 << (197 - 192)) | (1 << (198 - 192)) | (1 << (199 - 192)) | (1 << (200 - 192)) | (1 << (201 - 192)) | (1 << (202 - 192)) | (1 << (203 - 192)))) !== 0));
			this.state = 1775;
			_la = this._input.LA(1);
			if (_la === 184) {
				{
				this.state = 1774;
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
			this.state = 1782;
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
			case 182:
			case 183:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1777;
				this.name();
				}
				break;
			case 179:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1778;
				this.match(179);
				}
				break;
			case 197:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1779;
				this.match(197);
				}
				break;
			case 156:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1780;
				this.match(156);
				}
				break;
			case 54:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1781;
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
			this.state = 1804;
			switch (this._input.LA(1)) {
			case 113:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1784;
				this.match(113);
				this.state = 1787;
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
				case 182:
				case 183:
					{
					this.state = 1785;
					this.name();
					}
					break;
				case 122:
					{
					this.state = 1786;
					this.match(122);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1790;
				_la = this._input.LA(1);
				if (_la === 157 || _la === 184) {
					{
					this.state = 1789;
					this.group();
					}
				}

				}
				break;
			case 182:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1792;
				this.match(182);
				this.state = 1795;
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
				case 182:
				case 183:
					{
					this.state = 1793;
					this.name();
					}
					break;
				case 122:
					{
					this.state = 1794;
					this.match(122);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 156:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1797;
				this.match(156);
				this.state = 1802;
				switch (this._input.LA(1)) {
				case 157:
				case 184:
					{
					this.state = 1798;
					this.group();
					}
					break;
				case 182:
					{
					this.state = 1799;
					this.match(182);
					this.state = 1800;
					this.match(194);
					this.state = 1801;
					this.match(179);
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
			this.state = 1806;
			this.match(184);
			this.state = 1807;
			this.tableElement();
			this.state = 1814;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 1808;
				this.match(188);
				this.state = 1810;
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & ((1 << (35 - 35)) | (1 << (57 - 35)) | (1 << (63 - 35)))) !== 0) || ((((_la - 71)) & ~0x1F) === 0 && ((1 << (_la - 71)) & ((1 << (71 - 71)) | (1 << (88 - 71)) | (1 << (98 - 71)))) !== 0) || ((((_la - 110)) & ~0x1F) === 0 && ((1 << (_la - 110)) & ((1 << (110 - 110)) | (1 << (111 - 110)) | (1 << (122 - 110)) | (1 << (127 - 110)))) !== 0) || _la === 146 || _la === 182 || _la === 183) {
					{
					this.state = 1809;
					this.tableElement();
					}
				}

				}
				}
				this.state = 1816;
				_la = this._input.LA(1);
			}
			this.state = 1817;
			this.match(185);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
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
			this.state = 1829;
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
			case 182:
			case 183:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1819;
				this.column();
				}
				break;
			case 57:
			case 63:
			case 71:
			case 88:
			case 110:
			case 111:
			case 122:
			case 127:
			case 146:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1821;
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 1820;
					this.constraint();
					}
					}
					this.state = 1823;
					_la = this._input.LA(1);
				} while (((((_la - 57)) & ~0x1F) === 0 && ((1 << (_la - 57)) & ((1 << (57 - 57)) | (1 << (63 - 57)) | (1 << (71 - 57)) | (1 << (88 - 57)))) !== 0) || ((((_la - 110)) & ~0x1F) === 0 && ((1 << (_la - 110)) & ((1 << (110 - 110)) | (1 << (111 - 110)) | (1 << (122 - 110)) | (1 << (127 - 110)))) !== 0) || _la === 146);
				}
				break;
			case 98:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1825;
				this.inlineIndex();
				}
				break;
			case 35:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1826;
				this.match(35);
				this.state = 1827;
				this.match(163);
				this.state = 1828;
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
			this.state = 1831;
			this.name();
			this.state = 1835;
			switch ( this.interpreter.adaptivePredict(this._input, 293, this._ctx) ) {
			case 1:
				{
				this.state = 1832;
				this.match(48);
				this.state = 1833;
				this.expression();
				}
				break;

			case 2:
				{
				this.state = 1834;
				this.typeName();
				}
				break;
			}
			this.state = 1840;
			_la = this._input.LA(1);
			while (_la === 3 || ((((_la - 57)) & ~0x1F) === 0 && ((1 << (_la - 57)) & ((1 << (57 - 57)) | (1 << (60 - 57)) | (1 << (63 - 57)) | (1 << (71 - 57)) | (1 << (88 - 57)))) !== 0) || ((((_la - 98)) & ~0x1F) === 0 && ((1 << (_la - 98)) & ((1 << (98 - 98)) | (1 << (110 - 98)) | (1 << (111 - 98)) | (1 << (122 - 98)) | (1 << (127 - 98)))) !== 0) || _la === 146 || _la === 162 || _la === 182) {
				{
				{
				this.state = 1837;
				this.columnClause();
				}
				}
				this.state = 1842;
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
			this.state = 1863;
			switch (this._input.LA(1)) {
			case 57:
			case 63:
			case 71:
			case 88:
			case 110:
			case 111:
			case 122:
			case 127:
			case 146:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1843;
				this.constraint();
				}
				break;
			case 98:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1844;
				this.inlineIndex();
				}
				break;
			case 60:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1845;
				this.match(60);
				this.state = 1846;
				this.name();
				}
				break;
			case 3:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1847;
				this.match(3);
				this.state = 1852;
				_la = this._input.LA(1);
				if (_la === 184) {
					{
					this.state = 1848;
					this.match(184);
					this.state = 1849;
					this.expressions();
					this.state = 1850;
					this.match(185);
					}
				}

				}
				break;
			case 162:
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1854;
				this.match(162);
				}
				break;
			case 182:
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 1855;
				this.match(182);
				this.state = 1861;
				switch (this._input.LA(1)) {
				case 156:
					{
					this.state = 1856;
					this.match(156);
					this.state = 1857;
					this.group();
					}
					break;
				case 48:
					{
					this.state = 1858;
					this.match(48);
					this.state = 1859;
					this.match(18);
					this.state = 1860;
					_la = this._input.LA(1);
					if (!(_la === 79 || _la === 182)) {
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
				case 110:
				case 111:
				case 114:
				case 122:
				case 123:
				case 126:
				case 127:
				case 128:
				case 129:
				case 130:
				case 131:
				case 133:
				case 134:
				case 144:
				case 146:
				case 148:
				case 149:
				case 152:
				case 155:
				case 158:
				case 159:
				case 162:
				case 164:
				case 165:
				case 167:
				case 169:
				case 173:
				case 182:
				case 185:
				case 188:
				case 189:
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
			this.state = 1867;
			_la = this._input.LA(1);
			if (_la === 63) {
				{
				this.state = 1865;
				this.match(63);
				this.state = 1866;
				this.name();
				}
			}

			this.state = 1869;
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
		this.enterRule(_localctx, 176, 88);
		let _la: number;
		try {
			let _alt: number;
			this.state = 1928;
			switch (this._input.LA(1)) {
			case 110:
			case 111:
				_localctx = new NullRuleContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1872;
				_la = this._input.LA(1);
				if (_la === 110) {
					{
					this.state = 1871;
					this.match(110);
					}
				}

				this.state = 1874;
				this.match(111);
				}
				break;
			case 122:
			case 146:
				_localctx = new KeyRuleContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1878;
				switch (this._input.LA(1)) {
				case 122:
					{
					this.state = 1875;
					this.match(122);
					this.state = 1876;
					this.match(105);
					}
					break;
				case 146:
					{
					this.state = 1877;
					this.match(146);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1881;
				_la = this._input.LA(1);
				if (_la === 59 || _la === 109) {
					{
					this.state = 1880;
					_la = this._input.LA(1);
					if (!(_la === 59 || _la === 109)) {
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

				this.state = 1884;
				_la = this._input.LA(1);
				if (_la === 184) {
					{
					this.state = 1883;
					this.indexKeys();
					}
				}

				this.state = 1889;
				_la = this._input.LA(1);
				while (_la === 113 || _la === 156) {
					{
					{
					this.state = 1886;
					this.constraintStorage();
					}
					}
					this.state = 1891;
					_la = this._input.LA(1);
				}
				}
				break;
			case 57:
				_localctx = new CheckRuleContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1892;
				this.match(57);
				this.state = 1894;
				_la = this._input.LA(1);
				if (_la === 162) {
					{
					this.state = 1893;
					this.match(162);
					}
				}

				this.state = 1896;
				this.match(184);
				this.state = 1897;
				this.expression();
				this.state = 1898;
				this.match(185);
				}
				break;
			case 88:
			case 127:
				_localctx = new ForeignRuleContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1905;
				_la = this._input.LA(1);
				if (_la === 88) {
					{
					this.state = 1900;
					this.match(88);
					this.state = 1901;
					this.match(105);
					this.state = 1903;
					_la = this._input.LA(1);
					if (_la === 184) {
						{
						this.state = 1902;
						(_localctx as ForeignRuleContext)._columns = this.nameList();
						}
					}

					}
				}

				this.state = 1907;
				this.match(127);
				this.state = 1908;
				this.objectName();
				this.state = 1910;
				_la = this._input.LA(1);
				if (_la === 184) {
					{
					this.state = 1909;
					(_localctx as ForeignRuleContext)._referenced = this.nameList();
					}
				}

				this.state = 1915;
				_alt = this.interpreter.adaptivePredict(this._input, 308, this._ctx);
				while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
					if (_alt === 1) {
						{
						{
						this.state = 1912;
						this.referentialAction();
						}
						}
					}
					this.state = 1917;
					_alt = this.interpreter.adaptivePredict(this._input, 308, this._ctx);
				}
				}
				break;
			case 71:
				_localctx = new DefaultRuleContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 1918;
				this.match(71);
				this.state = 1919;
				this.defaultValue();
				this.state = 1922;
				_la = this._input.LA(1);
				if (_la === 87) {
					{
					this.state = 1920;
					this.match(87);
					this.state = 1921;
					this.name();
					}
				}

				this.state = 1926;
				_la = this._input.LA(1);
				if (_la === 156) {
					{
					this.state = 1924;
					this.match(156);
					this.state = 1925;
					this.match(150);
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
			this.state = 1930;
			this.term();
			this.state = 1935;
			_la = this._input.LA(1);
			while (((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (197 - 196)) | (1 << (198 - 196)) | (1 << (200 - 196)))) !== 0)) {
				{
				{
				this.state = 1931;
				_localctx.__tset4001 = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 196)) & ~0x1F) === 0 && ((1 << (_la - 196)) & ((1 << (196 - 196)) | (1 << (197 - 196)) | (1 << (198 - 196)) | (1 << (200 - 196)))) !== 0))) {
					_localctx.__tset4001 = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				_localctx._operators.push(_localctx.__tset4001);
				this.state = 1932;
				this.term();
				}
				}
				this.state = 1937;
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
			this.state = 1953;
			switch (this._input.LA(1)) {
			case 113:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1938;
				this.match(113);
				this.state = 1941;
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
				case 182:
				case 183:
					{
					this.state = 1939;
					this.name();
					}
					break;
				case 122:
					{
					this.state = 1940;
					this.match(122);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1944;
				_la = this._input.LA(1);
				if (_la === 157 || _la === 184) {
					{
					this.state = 1943;
					this.group();
					}
				}

				}
				break;
			case 156:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1946;
				this.match(156);
				this.state = 1951;
				switch (this._input.LA(1)) {
				case 157:
				case 184:
					{
					this.state = 1947;
					this.group();
					}
					break;
				case 182:
					{
					this.state = 1948;
					this.match(182);
					this.state = 1949;
					this.match(194);
					this.state = 1950;
					this.match(179);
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
			this.state = 1965;
			switch (this._input.LA(1)) {
			case 113:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1955;
				this.match(113);
				this.state = 1956;
				_la = this._input.LA(1);
				if (!(_la === 72 || _la === 148)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1962;
				switch (this._input.LA(1)) {
				case 55:
					{
					this.state = 1957;
					this.match(55);
					}
					break;
				case 7:
					{
					this.state = 1958;
					this.match(7);
					this.state = 1959;
					this.match(182);
					}
					break;
				case 134:
					{
					this.state = 1960;
					this.match(134);
					this.state = 1961;
					_la = this._input.LA(1);
					if (!(_la === 71 || _la === 111)) {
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
			case 162:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1964;
				this.match(162);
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
			this.state = 1967;
			this.match(98);
			this.state = 1968;
			this.name();
			this.state = 1972;
			_alt = this.interpreter.adaptivePredict(this._input, 319, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 1969;
					_la = this._input.LA(1);
					if (!(_la === 59 || _la === 109 || _la === 146 || _la === 182)) {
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
				this.state = 1974;
				_alt = this.interpreter.adaptivePredict(this._input, 319, this._ctx);
			}
			this.state = 1976;
			_la = this._input.LA(1);
			if (_la === 184) {
				{
				this.state = 1975;
				this.indexKeys();
				}
			}

			this.state = 1980;
			_la = this._input.LA(1);
			if (_la === 4) {
				{
				this.state = 1978;
				this.match(4);
				this.state = 1979;
				this.nameList();
				}
			}

			this.state = 1984;
			_la = this._input.LA(1);
			if (_la === 154) {
				{
				this.state = 1982;
				this.match(154);
				this.state = 1983;
				this.expression();
				}
			}

			this.state = 1989;
			_la = this._input.LA(1);
			while (_la === 113 || _la === 156) {
				{
				{
				this.state = 1986;
				this.constraintStorage();
				}
				}
				this.state = 1991;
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
			this.state = 1992;
			_la = this._input.LA(1);
			if (!(_la === 59 || _la === 109 || _la === 122 || _la === 146 || _la === 182)) {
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
			this.state = 1994;
			this.match(184);
			this.state = 1995;
			this.orderItem();
			this.state = 2000;
			_la = this._input.LA(1);
			while (_la === 188) {
				{
				{
				this.state = 1996;
				this.match(188);
				this.state = 1997;
				this.orderItem();
				}
				}
				this.state = 2002;
				_la = this._input.LA(1);
			}
			this.state = 2003;
			this.match(185);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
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
			this.state = 2006;
			_la = this._input.LA(1);
			if (_la === 184) {
				{
				this.state = 2005;
				this.indexKeys();
				}
			}

			this.state = 2010;
			_la = this._input.LA(1);
			if (_la === 4) {
				{
				this.state = 2008;
				this.match(4);
				this.state = 2009;
				this.nameList();
				}
			}

			this.state = 2014;
			_la = this._input.LA(1);
			if (_la === 154) {
				{
				this.state = 2012;
				this.match(154);
				this.state = 2013;
				this.expression();
				}
			}

			this.state = 2026;
			_la = this._input.LA(1);
			if (_la === 41) {
				{
				this.state = 2016;
				this.match(41);
				this.state = 2017;
				this.match(182);
				this.state = 2024;
				_la = this._input.LA(1);
				if (_la === 98) {
					{
					this.state = 2018;
					this.match(98);
					this.state = 2019;
					this.name();
					this.state = 2022;
					_la = this._input.LA(1);
					if (_la === 87) {
						{
						this.state = 2020;
						this.match(87);
						this.state = 2021;
						this.name();
						}
					}

					}
				}

				}
			}

			this.state = 2033;
			_la = this._input.LA(1);
			while (_la === 113 || _la === 156) {
				{
				this.state = 2031;
				switch ( this.interpreter.adaptivePredict(this._input, 331, this._ctx) ) {
				case 1:
					{
					this.state = 2028;
					this.constraintStorage();
					}
					break;

				case 2:
					{
					this.state = 2029;
					this.match(156);
					this.state = 2030;
					this.match(182);
					}
					break;
				}
				}
				this.state = 2035;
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
			this.state = 2110;
			switch (this._input.LA(1)) {
			case 43:
				_localctx = new AddActionContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2036;
				this.match(43);
				this.state = 2037;
				this.tableElement();
				this.state = 2042;
				_la = this._input.LA(1);
				while (_la === 188) {
					{
					{
					this.state = 2038;
					this.match(188);
					this.state = 2039;
					this.tableElement();
					}
					}
					this.state = 2044;
					_la = this._input.LA(1);
				}
				}
				break;
			case 45:
				_localctx = new AlterActionContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2045;
				this.match(45);
				this.state = 2046;
				this.match(61);
				this.state = 2047;
				this.name();
				this.state = 2061;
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
				case 182:
				case 183:
				case 192:
					{
					this.state = 2048;
					this.typeName();
					this.state = 2052;
					_la = this._input.LA(1);
					while (_la === 3 || ((((_la - 57)) & ~0x1F) === 0 && ((1 << (_la - 57)) & ((1 << (57 - 57)) | (1 << (60 - 57)) | (1 << (63 - 57)) | (1 << (71 - 57)) | (1 << (88 - 57)))) !== 0) || ((((_la - 98)) & ~0x1F) === 0 && ((1 << (_la - 98)) & ((1 << (98 - 98)) | (1 << (110 - 98)) | (1 << (111 - 98)) | (1 << (122 - 98)) | (1 << (127 - 98)))) !== 0) || _la === 146 || _la === 162 || _la === 182) {
						{
						{
						this.state = 2049;
						this.columnClause();
						}
						}
						this.state = 2054;
						_la = this._input.LA(1);
					}
					}
					break;
				case 43:
				case 77:
					{
					this.state = 2055;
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
					this.state = 2056;
					_la = this._input.LA(1);
					if (!(_la === 162 || _la === 182)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 2059;
					_la = this._input.LA(1);
					if (_la === 156) {
						{
						this.state = 2057;
						this.match(156);
						this.state = 2058;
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
				this.state = 2063;
				this.match(77);
				this.state = 2064;
				this.droppedElement();
				this.state = 2069;
				_la = this._input.LA(1);
				while (_la === 188) {
					{
					{
					this.state = 2065;
					this.match(188);
					this.state = 2066;
					this.droppedElement();
					}
					}
					this.state = 2071;
					_la = this._input.LA(1);
				}
				}
				break;
			case 30:
			case 31:
			case 57:
			case 108:
				_localctx = new SwitchActionContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 2076;
				switch (this._input.LA(1)) {
				case 57:
				case 108:
					{
					this.state = 2072;
					_la = this._input.LA(1);
					if (!(_la === 57 || _la === 108)) {
					this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 2073;
					this.match(63);
					}
					break;
				case 30:
				case 31:
					{
					this.state = 2074;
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
					this.state = 2075;
					this.match(143);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 2087;
				switch (this._input.LA(1)) {
				case 44:
					{
					this.state = 2078;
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
				case 182:
				case 183:
					{
					this.state = 2079;
					this.name();
					this.state = 2084;
					_la = this._input.LA(1);
					while (_la === 188) {
						{
						{
						this.state = 2080;
						this.match(188);
						this.state = 2081;
						this.name();
						}
						}
						this.state = 2086;
						_la = this._input.LA(1);
					}
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 134:
			case 182:
				_localctx = new OtherActionContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 2108;
				switch (this._input.LA(1)) {
				case 134:
					{
					this.state = 2089;
					this.match(134);
					this.state = 2090;
					this.group();
					}
					break;
				case 182:
					{
					this.state = 2091;
					this.match(182);
					this.state = 2101;
					_la = this._input.LA(1);
					while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 6) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) | (1 << 13) | (1 << 14) | (1 << 15) | (1 << 16) | (1 << 17) | (1 << 18) | (1 << 19) | (1 << 20) | (1 << 21) | (1 << 22) | (1 << 23) | (1 << 24) | (1 << 25) | (1 << 26))) !== 0) || _la === 44 || _la === 139 || ((((_la - 179)) & ~0x1F) === 0 && ((1 << (_la - 179)) & ((1 << (179 - 179)) | (1 << (181 - 179)) | (1 << (182 - 179)) | (1 << (183 - 179)) | (1 << (192 - 179)) | (1 << (194 - 179)))) !== 0)) {
						{
						this.state = 2099;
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
						case 182:
						case 183:
							{
							this.state = 2092;
							this.name();
							}
							break;
						case 179:
							{
							this.state = 2093;
							this.match(179);
							}
							break;
						case 181:
							{
							this.state = 2094;
							this.match(181);
							}
							break;
						case 139:
							{
							this.state = 2095;
							this.match(139);
							}
							break;
						case 194:
							{
							this.state = 2096;
							this.match(194);
							}
							break;
						case 44:
							{
							this.state = 2097;
							this.match(44);
							}
							break;
						case 192:
							{
							this.state = 2098;
							this.match(192);
							}
							break;
						default:
							throw new NoViableAltException(this);
						}
						}
						this.state = 2103;
						_la = this._input.LA(1);
					}
					this.state = 2106;
					_la = this._input.LA(1);
					if (_la === 156) {
						{
						this.state = 2104;
						this.match(156);
						this.state = 2105;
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
			this.state = 2126;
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
			case 182:
			case 183:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 2113;
				_la = this._input.LA(1);
				if (_la === 61 || _la === 63) {
					{
					this.state = 2112;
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

				this.state = 2117;
				_la = this._input.LA(1);
				if (_la === 96) {
					{
					this.state = 2115;
					this.match(96);
					this.state = 2116;
					this.match(84);
					}
				}

				this.state = 2119;
				this.name();
				this.state = 2122;
				_la = this._input.LA(1);
				if (_la === 156) {
					{
					this.state = 2120;
					this.match(156);
					this.state = 2121;
					this.group();
					}
				}

				}
				break;
			case 35:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 2124;
				this.match(35);
				this.state = 2125;
				this.match(163);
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
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03\xCD\u0853\x04" +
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
		"\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x05" +
		"\x04\u019A\n\x04\x03\x04\x05\x04\u019D\n\x04\x03\x04\x03\x04\x03\x04\x03" +
		"\x04\x05\x04\u01A3\n\x04\x03\x04\x03\x04\x05\x04\u01A7\n\x04\x03\x05\x03" +
		"\x05\x03\x06\x07\x06\u01AC\n\x06\f\x06\x0E\x06\u01AF\v\x06\x03\x06\x03" +
		"\x06\x06\x06\u01B3\n\x06\r\x06\x0E\x06\u01B4\x03\x06\x07\x06\u01B8\n\x06" +
		"\f\x06\x0E\x06\u01BB\v\x06\x03\x07\x03\x07\x03\x07\x03\x07\x07\x07\u01C1" +
		"\n\x07\f\x07\x0E\x07\u01C4\v\x07\x03\x07\x03\x07\x03\b\x03\b\x05\b\u01CA" +
		"\n\b\x03\b\x05\b\u01CD\n\b\x03\b\x03\b\x03\b\x03\b\x07\b\u01D3\n\b\f\b" +
		"\x0E\b\u01D6\v\b\x03\b\x03\b\x05\b\u01DA\n\b\x03\t\x03\t\x06\t\u01DE\n" +
		"\t\r\t\x0E\t\u01DF\x05\t\u01E2\n\t\x03\n\x03\n\x03\n\x07\n\u01E7\n\n\f" +
		"\n\x0E\n\u01EA\v\n\x03\n\x03\n\x03\v\x03\v\x03\v\x03\v\x03\v\x07\v\u01F3" +
		"\n\v\f\v\x0E\v\u01F6\v\v\x03\f\x03\f\x03\f\x07\f\u01FB\n\f\f\f\x0E\f\u01FE" +
		"\v\f\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r" +
		"\x05\r\u020B\n\r\x03\r\x05\r\u020E\n\r\x03\r\x03\r\x03\r\x05\r\u0213\n" +
		"\r\x03\r\x03\r\x03\r\x03\r\x03\r\x05\r\u021A\n\r\x03\x0E\x03\x0E\x05\x0E" +
		"\u021E\n\x0E\x03\x0E\x03\x0E\x03\x0F\x07\x0F\u0223\n\x0F\f\x0F\x0E\x0F" +
		"\u0226\v\x0F\x03\x0F\x03\x0F\x03\x0F\x07\x0F\u022B\n\x0F\f\x0F\x0E\x0F" +
		"\u022E\v\x0F\x05\x0F\u0230\n\x0F\x03\x10\x03\x10\x03\x11\x03\x11\x03\x11" +
		"\x03\x11\x05\x11\u0238\n\x11\x03\x11\x03\x11\x05\x11\u023C\n\x11\x03\x11" +
		"\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x05\x11\u0246" +
		"\n\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x06\x11\u024D\n\x11\r\x11" +
		"\x0E\x11\u024E\x03\x11\x03\x11\x05\x11\u0253\n\x11\x03\x11\x03\x11\x03" +
		"\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x05\x11\u025E\n\x11" +
		"\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x06\x11\u0267" +
		"\n\x11\r\x11\x0E\x11\u0268\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03" +
		"\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03\x11\x03" +
		"\x11\x05\x11\u027A\n\x11\x03\x12\x06\x12\u027D\n\x12\r\x12\x0E\x12\u027E" +
		"\x03\x12\x05\x12\u0282\n\x12\x03\x12\x03\x12\x05\x12\u0286\n\x12\x03\x12" +
		"\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12" +
		"\x03\x12\x05\x12\u0293\n\x12\x05\x12\u0295\n\x12\x03\x13\x03\x13\x03\x13" +
		"\x03\x13\x03\x13\x05\x13\u029C\n\x13\x05\x13\u029E\n\x13\x03\x13\x03\x13" +
		"\x03\x13\x03\x13\x07\x13\u02A4\n\x13\f\x13\x0E\x13\u02A7\v\x13\x05\x13" +
		"\u02A9\n\x13\x03\x13\x03\x13\x03\x13\x05\x13\u02AE\n\x13\x03\x13\x03\x13" +
		"\x03\x14\x03\x14\x03\x14\x05\x14\u02B5\n\x14\x03\x14\x03\x14\x03\x14\x05" +
		"\x14\u02BA\n\x14\x03\x14\x05\x14\u02BD\n\x14\x03\x14\x05\x14\u02C0\n\x14" +
		"\x03\x14\x03\x14\x03\x15\x03\x15\x03\x15\x03\x15\x03\x16\x03\x16\x03\x16" +
		"\x03\x16\x03\x16\x05\x16\u02CD\n\x16\x03\x16\x03\x16\x03\x17\x03\x17\x03" +
		"\x17\x03\x17\x05\x17\u02D5\n\x17\x03\x18\x03\x18\x03\x18\x03\x18\x03\x18" +
		"\x07\x18\u02DC\n\x18\f\x18\x0E\x18\u02DF\v\x18\x03\x19\x03\x19\x05\x19" +
		"\u02E3\n\x19\x03\x1A\x05\x1A\u02E6\n\x1A\x03\x1A\x03\x1A\x03\x1A\x05\x1A" +
		"\u02EB\n\x1A\x03\x1B\x03\x1B\x03\x1B\x03\x1B\x07\x1B\u02F1\n\x1B\f\x1B" +
		"\x0E\x1B\u02F4\v\x1B\x03\x1C\x03\x1C\x05\x1C\u02F8\n\x1C\x03\x1C\x03\x1C" +
		"\x03\x1C\x03\x1C\x03\x1C\x03\x1C\x05\x1C\u0300\n\x1C\x03\x1C\x03\x1C\x03" +
		"\x1C\x03\x1C\x07\x1C\u0306\n\x1C\f\x1C\x0E\x1C\u0309\v\x1C\x03\x1C\x03" +
		"\x1C\x05\x1C\u030D\n\x1C\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x05\x1D" +
		"\u0314\n\x1D\x03\x1E\x03\x1E\x03\x1E\x03\x1E\x07\x1E\u031A\n\x1E\f\x1E" +
		"\x0E\x1E\u031D\v\x1E\x03\x1E\x03\x1E\x03\x1F\x03\x1F\x03\x1F\x03\x1F\x03" +
		"\x1F\x05\x1F\u0326\n\x1F\x05\x1F\u0328\n\x1F\x05\x1F\u032A\n\x1F\x03\x1F" +
		"\x05\x1F\u032D\n\x1F\x03\x1F\x05\x1F\u0330\n\x1F\x03 \x03 \x03 \x03 \x03" +
		" \x03 \x03!\x03!\x03!\x03!\x03!\x07!\u033D\n!\f!\x0E!\u0340\v!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x07!\u0348\n!\f!\x0E!\u034B\v!\x05!\u034D\n!\x05" +
		"!\u034F\n!\x03\"\x03\"\x03\"\x03\"\x03\"\x05\"\u0356\n\"\x03#\x03#\x03" +
		"#\x03$\x03$\x05$\u035D\n$\x03%\x03%\x05%\u0361\n%\x03%\x03%\x05%\u0365" +
		"\n%\x03&\x03&\x05&\u0369\n&\x03&\x05&\u036C\n&\x03&\x03&\x03&\x05&\u0371" +
		"\n&\x03&\x05&\u0374\n&\x03&\x03&\x05&\u0378\n&\x03&\x03&\x03&\x05&\u037D" +
		"\n&\x03&\x03&\x03&\x05&\u0382\n&\x05&\u0384\n&\x03&\x03&\x05&\u0388\n" +
		"&\x03&\x03&\x03&\x03&\x03&\x03&\x03&\x03&\x03&\x07&\u0393\n&\f&\x0E&\u0396" +
		"\v&\x05&\u0398\n&\x03\'\x03\'\x03\'\x03\'\x03\'\x03\'\x03\'\x03\'\x05" +
		"\'\u03A2\n\'\x03\'\x05\'\u03A5\n\'\x03\'\x03\'\x05\'\u03A9\n\'\x03(\x03" +
		"(\x03(\x07(\u03AE\n(\f(\x0E(\u03B1\v(\x03)\x03)\x05)\u03B5\n)\x03)\x03" +
		")\x05)\u03B9\n)\x05)\u03BB\n)\x03*\x03*\x03*\x03*\x07*\u03C1\n*\f*\x0E" +
		"*\u03C4\v*\x03+\x03+\x03+\x03+\x03,\x03,\x03,\x03,\x07,\u03CE\n,\f,\x0E" +
		",\u03D1\v,\x03-\x03-\x03-\x03-\x03-\x07-\u03D8\n-\f-\x0E-\u03DB\v-\x03" +
		".\x03.\x03.\x03.\x03.\x03.\x05.\u03E3\n.\x05.\u03E5\n.\x03.\x05.\u03E8" +
		"\n.\x03.\x05.\u03EB\n.\x03.\x03.\x03/\x03/\x03/\x05/\u03F2\n/\x03/\x03" +
		"/\x05/\u03F6\n/\x03/\x05/\u03F9\n/\x03/\x03/\x05/\u03FD\n/\x03/\x05/\u0400" +
		"\n/\x03/\x03/\x05/\u0404\n/\x030\x030\x030\x030\x030\x030\x030\x030\x03" +
		"0\x030\x030\x050\u0411\n0\x030\x030\x030\x030\x030\x030\x030\x030\x03" +
		"0\x050\u041C\n0\x031\x031\x031\x031\x051\u0422\n1\x051\u0424\n1\x031\x05" +
		"1\u0427\n1\x031\x031\x031\x031\x031\x051\u042E\n1\x032\x052\u0431\n2\x03" +
		"2\x032\x052\u0435\n2\x033\x033\x033\x033\x033\x033\x033\x033\x033\x03" +
		"3\x033\x033\x033\x033\x033\x033\x033\x033\x033\x033\x053\u044B\n3\x03" +
		"4\x034\x034\x034\x074\u0451\n4\f4\x0E4\u0454\v4\x034\x034\x034\x035\x03" +
		"5\x035\x035\x055\u045D\n5\x035\x055\u0460\n5\x035\x035\x055\u0464\n5\x03" +
		"6\x036\x056\u0468\n6\x036\x056\u046B\n6\x036\x036\x056\u046F\n6\x036\x07" +
		"6\u0472\n6\f6\x0E6\u0475\v6\x036\x036\x036\x036\x056\u047B\n6\x036\x03" +
		"6\x056\u047F\n6\x036\x036\x036\x036\x076\u0485\n6\f6\x0E6\u0488\v6\x03" +
		"6\x056\u048B\n6\x036\x056\u048E\n6\x036\x056\u0491\n6\x036\x036\x056\u0495" +
		"\n6\x036\x056\u0498\n6\x036\x036\x076\u049C\n6\f6\x0E6\u049F\v6\x036\x05" +
		"6\u04A2\n6\x036\x056\u04A5\n6\x036\x056\u04A8\n6\x036\x036\x056\u04AC" +
		"\n6\x036\x056\u04AF\n6\x036\x036\x056\u04B3\n6\x036\x056\u04B6\n6\x03" +
		"6\x036\x036\x066\u04BB\n6\r6\x0E6\u04BC\x036\x076\u04C0\n6\f6\x0E6\u04C3" +
		"\v6\x036\x056\u04C6\n6\x056\u04C8\n6\x037\x037\x057\u04CC\n7\x037\x03" +
		"7\x057\u04D0\n7\x038\x038\x038\x078\u04D5\n8\f8\x0E8\u04D8\v8\x039\x03" +
		"9\x03:\x03:\x03:\x03:\x03:\x05:\u04E1\n:\x03;\x03;\x03;\x03;\x03;\x05" +
		";\u04E8\n;\x05;\u04EA\n;\x03<\x03<\x05<\u04EE\n<\x03<\x03<\x03<\x05<\u04F3" +
		"\n<\x03<\x03<\x05<\u04F7\n<\x03<\x03<\x03<\x03<\x03<\x03<\x03<\x05<\u0500" +
		"\n<\x03<\x03<\x03<\x03<\x05<\u0506\n<\x05<\u0508\n<\x03=\x03=\x05=\u050C" +
		"\n=\x03=\x03=\x03=\x03=\x03=\x05=\u0513\n=\x05=\u0515\n=\x03>\x03>\x07" +
		">\u0519\n>\f>\x0E>\u051C\v>\x03>\x03>\x03>\x03?\x03?\x05?\u0523\n?\x03" +
		"?\x05?\u0526\n?\x03@\x03@\x03@\x05@\u052B\n@\x03A\x03A\x03A\x03A\x03A" +
		"\x03A\x03A\x03A\x05A\u0535\nA\x03B\x03B\x03B\x03B\x03B\x03B\x03B\x03B" +
		"\x05B\u053F\nB\x03B\x03B\x05B\u0543\nB\x03B\x03B\x05B\u0547\nB\x03B\x03" +
		"B\x05B\u054B\nB\x03B\x03B\x03B\x07B\u0550\nB\fB\x0EB\u0553\vB\x05B\u0555" +
		"\nB\x05B\u0557\nB\x03B\x03B\x03B\x03B\x07B\u055D\nB\fB\x0EB\u0560\vB\x05" +
		"B\u0562\nB\x03C\x03C\x05C\u0566\nC\x03C\x05C\u0569\nC\x03C\x03C\x03C\x05" +
		"C\u056E\nC\x03C\x05C\u0571\nC\x03D\x06D\u0574\nD\rD\x0ED\u0575\x03D\x05" +
		"D\u0579\nD\x03E\x03E\x03E\x03E\x05E\u057F\nE\x03E\x03E\x05E\u0583\nE\x03" +
		"E\x05E\u0586\nE\x03E\x03E\x05E\u058A\nE\x03E\x03E\x05E\u058E\nE\x03F\x03" +
		"F\x03F\x03F\x05F\u0594\nF\x03F\x03F\x03F\x03F\x05F\u059A\nF\x03F\x05F" +
		"\u059D\nF\x03F\x03F\x03F\x03F\x03F\x03F\x05F\u05A5\nF\x03F\x05F\u05A8" +
		"\nF\x03F\x03F\x03F\x05F\u05AD\nF\x03F\x05F\u05B0\nF\x03F\x05F\u05B3\n" +
		"F\x03F\x05F\u05B6\nF\x05F\u05B8\nF\x03G\x03G\x03G\x07G\u05BD\nG\fG\x0E" +
		"G\u05C0\vG\x03H\x03H\x05H\u05C4\nH\x03H\x03H\x05H\u05C8\nH\x03H\x05H\u05CB" +
		"\nH\x03H\x03H\x05H\u05CF\nH\x03H\x03H\x05H\u05D3\nH\x05H\u05D5\nH\x03" +
		"H\x07H\u05D8\nH\fH\x0EH\u05DB\vH\x03I\x03I\x03I\x03I\x07I\u05E1\nI\fI" +
		"\x0EI\u05E4\vI\x03J\x03J\x03J\x03J\x05J\u05EA\nJ\x03J\x03J\x03J\x05J\u05EF" +
		"\nJ\x03J\x03J\x03J\x03J\x03J\x03J\x05J\u05F7\nJ\x05J\u05F9\nJ\x03K\x03" +
		"K\x03K\x03K\x03L\x03L\x03L\x03L\x03L\x03L\x05L\u0605\nL\x03L\x05L\u0608" +
		"\nL\x03L\x03L\x03L\x05L\u060D\nL\x05L\u060F\nL\x03L\x03L\x03L\x07L\u0614" +
		"\nL\fL\x0EL\u0617\vL\x03L\x03L\x05L\u061B\nL\x03L\x05L\u061E\nL\x03L\x03" +
		"L\x05L\u0622\nL\x03M\x03M\x03N\x03N\x03N\x05N\u0629\nN\x03N\x05N\u062C" +
		"\nN\x03N\x03N\x03N\x03N\x03N\x05N\u0633\nN\x03O\x03O\x03O\x03O\x03O\x07" +
		"O\u063A\nO\fO\x0EO\u063D\vO\x03O\x03O\x03O\x03O\x03O\x05O\u0644\nO\x03" +
		"O\x03O\x03O\x03O\x07O\u064A\nO\fO\x0EO\u064D\vO\x03O\x03O\x03O\x03O\x03" +
		"O\x03O\x03O\x03O\x03O\x03O\x03O\x05O\u065A\nO\x03O\x07O\u065D\nO\fO\x0E" +
		"O\u0660\vO\x03O\x03O\x03O\x03O\x03O\x05O\u0667\nO\x03O\x03O\x05O\u066B" +
		"\nO\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x03O\x05O\u0679" +
		"\nO\x03O\x05O\u067C\nO\x03O\x03O\x03O\x03O\x07O\u0682\nO\fO\x0EO\u0685" +
		"\vO\x05O\u0687\nO\x03O\x03O\x03O\x03O\x05O\u068D\nO\x03O\x03O\x03O\x07" +
		"O\u0692\nO\fO\x0EO\u0695\vO\x03O\x03O\x05O\u0699\nO\x03O\x03O\x03O\x03" +
		"O\x03O\x05O\u06A0\nO\x03O\x03O\x03O\x03O\x07O\u06A6\nO\fO\x0EO\u06A9\v" +
		"O\x03O\x03O\x03O\x05O\u06AE\nO\x03O\x05O\u06B1\nO\x03O\x03O\x05O\u06B5" +
		"\nO\x05O\u06B7\nO\x03O\x03O\x03O\x03O\x07O\u06BD\nO\fO\x0EO\u06C0\vO\x03" +
		"O\x03O\x03O\x03O\x05O\u06C6\nO\x03O\x03O\x05O\u06CA\nO\x03O\x03O\x03O" +
		"\x03O\x03O\x03O\x07O\u06D2\nO\fO\x0EO\u06D5\vO\x05O\u06D7\nO\x03O\x03" +
		"O\x03O\x03O\x05O\u06DD\nO\x05O\u06DF\nO\x03P\x03P\x03Q\x03Q\x03Q\x03Q" +
		"\x03Q\x05Q\u06E8\nQ\x05Q\u06EA\nQ\x03R\x06R\u06ED\nR\rR\x0ER\u06EE\x03" +
		"R\x05R\u06F2\nR\x03S\x03S\x03S\x03S\x03S\x05S\u06F9\nS\x03T\x03T\x03T" +
		"\x05T\u06FE\nT\x03T\x05T\u0701\nT\x03T\x03T\x03T\x05T\u0706\nT\x03T\x03" +
		"T\x03T\x03T\x03T\x05T\u070D\nT\x05T\u070F\nT\x03U\x03U\x03U\x03U\x05U" +
		"\u0715\nU\x07U\u0717\nU\fU\x0EU\u071A\vU\x03U\x03U\x03V\x03V\x06V\u0720" +
		"\nV\rV\x0EV\u0721\x03V\x03V\x03V\x03V\x05V\u0728\nV\x03W\x03W\x03W\x03" +
		"W\x05W\u072E\nW\x03W\x07W\u0731\nW\fW\x0EW\u0734\vW\x03X\x03X\x03X\x03" +
		"X\x03X\x03X\x03X\x03X\x03X\x05X\u073F\nX\x03X\x03X\x03X\x03X\x03X\x03" +
		"X\x03X\x05X\u0748\nX\x05X\u074A\nX\x03Y\x03Y\x05Y\u074E\nY\x03Y\x03Y\x03" +
		"Z\x05Z\u0753\nZ\x03Z\x03Z\x03Z\x03Z\x05Z\u0759\nZ\x03Z\x05Z\u075C\nZ\x03" +
		"Z\x05Z\u075F\nZ\x03Z\x07Z\u0762\nZ\fZ\x0EZ\u0765\vZ\x03Z\x03Z\x05Z\u0769" +
		"\nZ\x03Z\x03Z\x03Z\x03Z\x03Z\x03Z\x03Z\x05Z\u0772\nZ\x05Z\u0774\nZ\x03" +
		"Z\x03Z\x03Z\x05Z\u0779\nZ\x03Z\x07Z\u077C\nZ\fZ\x0EZ\u077F\vZ\x03Z\x03" +
		"Z\x03Z\x03Z\x05Z\u0785\nZ\x03Z\x03Z\x05Z\u0789\nZ\x05Z\u078B\nZ\x03[\x03" +
		"[\x03[\x07[\u0790\n[\f[\x0E[\u0793\v[\x03\\\x03\\\x03\\\x05\\\u0798\n" +
		"\\\x03\\\x05\\\u079B\n\\\x03\\\x03\\\x03\\\x03\\\x03\\\x05\\\u07A2\n\\" +
		"\x05\\\u07A4\n\\\x03]\x03]\x03]\x03]\x03]\x03]\x03]\x05]\u07AD\n]\x03" +
		"]\x05]\u07B0\n]\x03^\x03^\x03^\x07^\u07B5\n^\f^\x0E^\u07B8\v^\x03^\x05" +
		"^\u07BB\n^\x03^\x03^\x05^\u07BF\n^\x03^\x03^\x05^\u07C3\n^\x03^\x07^\u07C6" +
		"\n^\f^\x0E^\u07C9\v^\x03_\x03_\x03`\x03`\x03`\x03`\x07`\u07D1\n`\f`\x0E" +
		"`\u07D4\v`\x03`\x03`\x03a\x05a\u07D9\na\x03a\x03a\x05a\u07DD\na\x03a\x03" +
		"a\x05a\u07E1\na\x03a\x03a\x03a\x03a\x03a\x03a\x05a\u07E9\na\x05a\u07EB" +
		"\na\x05a\u07ED\na\x03a\x03a\x03a\x07a\u07F2\na\fa\x0Ea\u07F5\va\x03b\x03" +
		"b\x03b\x03b\x07b\u07FB\nb\fb\x0Eb\u07FE\vb\x03b\x03b\x03b\x03b\x03b\x07" +
		"b\u0805\nb\fb\x0Eb\u0808\vb\x03b\x03b\x03b\x03b\x05b\u080E\nb\x05b\u0810" +
		"\nb\x03b\x03b\x03b\x03b\x07b\u0816\nb\fb\x0Eb\u0819\vb\x03b\x03b\x03b" +
		"\x03b\x05b\u081F\nb\x03b\x03b\x03b\x03b\x07b\u0825\nb\fb\x0Eb\u0828\v" +
		"b\x05b\u082A\nb\x03b\x03b\x03b\x03b\x03b\x03b\x03b\x03b\x03b\x03b\x07" +
		"b\u0836\nb\fb\x0Eb\u0839\vb\x03b\x03b\x05b\u083D\nb\x05b\u083F\nb\x05" +
		"b\u0841\nb\x03c\x05c\u0844\nc\x03c\x03c\x05c\u0848\nc\x03c\x03c\x03c\x05" +
		"c\u084D\nc\x03c\x03c\x05c\u0851\nc\x03c\x02\x02\x02d\x02\x02\x04\x02\x06" +
		"\x02\b\x02\n\x02\f\x02\x0E\x02\x10\x02\x12\x02\x14\x02\x16\x02\x18\x02" +
		"\x1A\x02\x1C\x02\x1E\x02 \x02\"\x02$\x02&\x02(\x02*\x02,\x02.\x020\x02" +
		"2\x024\x026\x028\x02:\x02<\x02>\x02@\x02B\x02D\x02F\x02H\x02J\x02L\x02" +
		"N\x02P\x02R\x02T\x02V\x02X\x02Z\x02\\\x02^\x02`\x02b\x02d\x02f\x02h\x02" +
		"j\x02l\x02n\x02p\x02r\x02t\x02v\x02x\x02z\x02|\x02~\x02\x80\x02\x82\x02" +
		"\x84\x02\x86\x02\x88\x02\x8A\x02\x8C\x02\x8E\x02\x90\x02\x92\x02\x94\x02" +
		"\x96\x02\x98\x02\x9A\x02\x9C\x02\x9E\x02\xA0\x02\xA2\x02\xA4\x02\xA6\x02" +
		"\xA8\x02\xAA\x02\xAC\x02\xAE\x02\xB0\x02\xB2\x02\xB4\x02\xB6\x02\xB8\x02" +
		"\xBA\x02\xBC\x02\xBE\x02\xC0\x02\xC2\x02\xC4\x02\x024\x04\x02bb\x9D\x9D" +
		"\x03\x02\xC3\xC4\x03\x02\x8F\x90\x04\x02@@\x84\x84\x05\x02<<GGtt\x04\x02" +
		"\x03\x1C\xB8\xB9\x04\x02\x10\x10\x1B\x1B\x04\x02\x9F\x9F\xBA\xBA\x05\x02" +
		"\x9F\x9F\xBA\xBB\xBF\xBF\x03\x02\xC4\xC5\x05\x02..11\x89\x89\x05\x026" +
		"6ccll\x05\x02pp\xC6\xC7\xC9\xC9\x06\x02IIqq\xB3\xB6\xC8\xC8\x06\x02\x1E" +
		"\x1E$$((**\x04\x02\x1F\x1F))\x05";
	private static readonly _serializedATNSegment1: string =
		"\x02[[\xBE\xBE\xC1\xC1\x04\x02qq\xB8\xB8\x04\x02\x11\x11\x15\x15\x04\x02" +
		"\xB5\xB5\xB8\xB8\x04\x02\x04\x04\x0F\x0F\x04\x0233LL\x03\x02\x14\x15\x04" +
		"\x02..MM\x04\x02DDxx\x05\x02##&&\\\\\x03\x02TU\x03\x02\xC6\xC7\x03\x02" +
		"\f\r\x03\x02~\x7F\x04\x02\f\r\x12\x12\x04\x02ss\xB8\xB8\x06\x02JJff\x96" +
		"\x96\xB8\xB8\x04\x02;;nn\x04\x02//CC\x05\x02KK__\x83\x83\x04\x02[[\x8D" +
		"\x8D\x03\x02 !\v\x02\x16\x17\x19\x19]]dd~\x7F\x86\x86\x8A\x8A\x91\x91" +
		"\x99\x99\x07\x02[[ss\x8D\x8D\xBA\xBA\xBE\xBF\x04\x02QQ\xB8\xB8\x04\x02" +
		"==oo\x04\x02\xC6\xC8\xCA\xCA\x04\x02JJ\x96\x96\x04\x02IIqq\x06\x02==o" +
		"o\x94\x94\xB8\xB8\x07\x02==oo||\x94\x94\xB8\xB8\x04\x02--OO\x04\x02\xA4" +
		"\xA4\xB8\xB8\x04\x02??AA\x02\u09C2\x02\xC6\x03\x02\x02\x02\x04\xCD\x03" +
		"\x02\x02\x02\x06\u01A6\x03\x02\x02\x02\b\u01A8\x03\x02\x02\x02\n\u01AD" +
		"\x03\x02\x02\x02\f\u01BC\x03\x02\x02\x02\x0E\u01C9\x03\x02\x02\x02\x10" +
		"\u01E1\x03\x02\x02\x02\x12\u01E3\x03\x02\x02\x02\x14\u01ED\x03\x02\x02" +
		"\x02\x16\u01F7\x03\x02\x02\x02\x18\u0219\x03\x02\x02\x02\x1A\u021B\x03" +
		"\x02\x02\x02\x1C\u0224\x03\x02\x02\x02\x1E\u0231\x03\x02\x02\x02 \u0279" +
		"\x03\x02\x02\x02\"\u0294\x03\x02\x02\x02$\u0296\x03\x02\x02\x02&\u02B1" +
		"\x03\x02\x02\x02(\u02C3\x03\x02\x02\x02*\u02C7\x03\x02\x02\x02,\u02D4" +
		"\x03\x02\x02\x02.\u02D6\x03\x02\x02\x020\u02E0\x03\x02\x02\x022\u02E5" +
		"\x03\x02\x02\x024\u02EC\x03\x02\x02\x026\u02F5\x03\x02\x02\x028\u0313" +
		"\x03\x02\x02\x02:\u0315\x03\x02\x02\x02<\u0329\x03\x02\x02\x02>\u0331" +
		"\x03\x02\x02\x02@\u0337\x03\x02\x02\x02B\u0350\x03\x02\x02\x02D\u0357" +
		"\x03\x02\x02\x02F\u035C\x03\x02\x02\x02H\u0364\x03\x02\x02\x02J\u0366" +
		"\x03\x02\x02\x02L\u0399\x03\x02\x02\x02N\u03AA\x03\x02\x02\x02P\u03B2" +
		"\x03\x02\x02\x02R\u03BC\x03\x02\x02\x02T\u03C5\x03\x02\x02\x02V\u03C9" +
		"\x03\x02\x02\x02X\u03D2\x03\x02\x02\x02Z\u03EA\x03\x02\x02\x02\\\u03EE" +
		"\x03\x02\x02\x02^\u041B\x03\x02\x02\x02`\u042D\x03\x02\x02\x02b\u0430" +
		"\x03\x02\x02\x02d\u044A\x03\x02\x02\x02f\u044C\x03\x02\x02\x02h\u0458" +
		"\x03\x02\x02\x02j\u04C7\x03\x02\x02\x02l\u04CB\x03\x02\x02\x02n\u04D1" +
		"\x03\x02\x02\x02p\u04D9\x03\x02\x02\x02r\u04DB\x03\x02\x02\x02t\u04E2" +
		"\x03\x02\x02\x02v\u04EB\x03\x02\x02\x02x\u0509\x03\x02\x02\x02z\u0516" +
		"\x03\x02\x02\x02|\u0525\x03\x02\x02\x02~\u052A\x03\x02\x02\x02\x80\u0534" +
		"\x03\x02\x02\x02\x82\u0536\x03\x02\x02\x02\x84\u0565\x03\x02\x02\x02\x86" +
		"\u0573\x03\x02\x02\x02\x88\u057A\x03\x02\x02\x02\x8A\u058F\x03\x02\x02" +
		"\x02\x8C\u05B9\x03\x02\x02\x02\x8E\u05C1\x03\x02\x02\x02\x90\u05DC\x03" +
		"\x02\x02\x02\x92\u05F8\x03\x02\x02\x02\x94\u05FA\x03\x02\x02\x02\x96\u05FE" +
		"\x03\x02\x02\x02\x98\u0623\x03\x02\x02\x02\x9A\u0625\x03\x02\x02\x02\x9C" +
		"\u06DE\x03\x02\x02\x02\x9E\u06E0\x03\x02\x02\x02\xA0\u06E2\x03\x02\x02" +
		"\x02\xA2\u06EC\x03\x02\x02\x02\xA4\u06F8\x03\x02\x02\x02\xA6\u070E\x03" +
		"\x02\x02\x02\xA8\u0710\x03\x02\x02\x02\xAA\u0727\x03\x02\x02\x02\xAC\u0729" +
		"\x03\x02\x02\x02\xAE\u0749\x03\x02\x02\x02\xB0\u074D\x03\x02\x02\x02\xB2" +
		"\u078A\x03\x02\x02\x02\xB4\u078C\x03\x02\x02\x02\xB6\u07A3\x03\x02\x02" +
		"\x02\xB8\u07AF\x03\x02\x02\x02\xBA\u07B1\x03\x02\x02\x02\xBC\u07CA\x03" +
		"\x02\x02\x02\xBE\u07CC\x03\x02\x02\x02\xC0\u07D8\x03\x02\x02\x02\xC2\u0840" +
		"\x03\x02\x02\x02\xC4\u0850\x03\x02\x02\x02\xC6\xC7\x05\x04\x03\x02\xC7" +
		"\xC8\x07\x02\x02\x03\xC8\x03\x03\x02\x02\x02\xC9\xCC\x05\x06\x04\x02\xCA" +
		"\xCC\x07\xBF\x02\x02\xCB\xC9\x03\x02\x02\x02\xCB\xCA\x03\x02\x02\x02\xCC" +
		"\xCF\x03\x02\x02\x02\xCD\xCB\x03\x02\x02\x02\xCD\xCE\x03\x02\x02\x02\xCE" +
		"\x05\x03\x02\x02\x02\xCF\xCD\x03\x02\x02\x02\xD0\xD1\x075\x02\x02\xD1" +
		"\xD2\x05\x04\x03\x02\xD2\xD3\x07Q\x02\x02\xD3\u01A7\x03\x02\x02\x02\xD4" +
		"\xD5\x07\xA6\x02\x02\xD5\xD6\x05\x04\x03\x02\xD6\xDA\x07\xA7\x02\x02\xD7" +
		"\xD9\x07\xBF\x02\x02\xD8\xD7\x03\x02\x02\x02\xD9\xDC\x03\x02\x02\x02\xDA" +
		"\xD8\x03\x02\x02\x02\xDA\xDB\x03\x02\x02\x02\xDB\xDD\x03\x02\x02\x02\xDC" +
		"\xDA\x03\x02\x02\x02\xDD\xDE\x07\xA8\x02\x02\xDE\xDF\x05\x04\x03\x02\xDF" +
		"\xE0\x07\xA9\x02\x02\xE0\u01A7\x03\x02\x02\x02\xE1\xE2\t\x02\x02\x02\xE2" +
		"\u01A7\x05\x14\v\x02\xE3\u01A7\x07P\x02\x02\xE4\xE6\x054\x1B\x02\xE5\xE4" +
		"\x03\x02\x02\x02\xE5\xE6\x03\x02\x02\x02\xE6\xF3\x03\x02\x02\x02\xE7\xED" +
		"\x05J&\x02\xE8\xE9\x05H%\x02\xE9\xEA\x05F$\x02\xEA\xEC\x03\x02\x02\x02" +
		"\xEB\xE8\x03\x02\x02\x02\xEC\xEF\x03\x02\x02\x02\xED\xEB\x03\x02\x02\x02" +
		"\xED\xEE\x03\x02\x02\x02\xEE\xF0\x03\x02\x02\x02\xEF\xED\x03\x02\x02\x02" +
		"\xF0\xF1\x05<\x1F\x02\xF1\xF4\x03\x02\x02\x02\xF2\xF4\x05j6\x02\xF3\xE7" +
		"\x03\x02\x02\x02\xF3\xF2\x03\x02\x02\x02\xF4\u01A7\x03\x02\x02\x02\xF5" +
		"\xF6\x07\xA0\x02\x02\xF6\xF7\x052\x1A\x02\xF7\xFD\x07\xBB\x02\x02\xF8" +
		"\xF9\x05H%\x02\xF9\xFA\x05F$\x02\xFA\xFC\x03\x02\x02\x02\xFB\xF8\x03\x02" +
		"\x02\x02\xFC\xFF\x03\x02\x02\x02\xFD\xFB\x03\x02\x02\x02\xFD\xFE\x03\x02" +
		"\x02\x02\xFE\u0100\x03\x02\x02\x02\xFF\xFD\x03\x02\x02\x02\u0100\u0101" +
		"\x05<\x1F\x02\u0101\u01A7\x03\x02\x02\x02\u0102\u0114\x07H\x02\x02\u0103" +
		"\u0108\x05x=\x02\u0104\u0105\x07\xBE\x02\x02\u0105\u0107\x05x=\x02\u0106" +
		"\u0104\x03\x02\x02\x02\u0107\u010A\x03\x02\x02\x02\u0108\u0106\x03\x02" +
		"\x02\x02\u0108\u0109\x03\x02\x02\x02\u0109\u0115\x03\x02\x02\x02\u010A" +
		"\u0108\x03\x02\x02\x02\u010B\u010F\x05\b\x05\x02\u010C\u010E\x05\b\x05" +
		"\x02\u010D\u010C\x03\x02\x02\x02\u010E\u0111\x03\x02\x02\x02\u010F\u010D" +
		"\x03\x02\x02\x02\u010F\u0110\x03\x02\x02\x02\u0110\u0112\x03\x02\x02\x02" +
		"\u0111\u010F\x03\x02\x02\x02\u0112\u0113\x05z>\x02\u0113\u0115\x03\x02" +
		"\x02\x02\u0114\u0103\x03\x02\x02\x02\u0114\u010B\x03\x02\x02\x02\u0115" +
		"\u01A7\x03\x02\x02\x02\u0116\u0117\x07\x88\x02\x02\u0117\u0122\x07\xB7" +
		"\x02\x02\u0118\u011B\t\x03\x02\x02\u0119\u011C\x05\x14\v\x02\u011A\u011C" +
		"\x05z>\x02\u011B\u0119\x03\x02\x02\x02\u011B\u011A\x03\x02\x02\x02\u011C" +
		"\u0123\x03\x02\x02\x02\u011D\u011F\x05\"\x12\x02\u011E\u011D\x03\x02\x02" +
		"\x02\u011F\u0120\x03\x02\x02\x02\u0120\u011E\x03\x02\x02\x02\u0120\u0121" +
		"\x03\x02\x02\x02\u0121\u0123\x03\x02\x02\x02\u0122\u0118\x03\x02\x02\x02" +
		"\u0122\u011E\x03\x02\x02\x02\u0123\u01A7\x03\x02\x02\x02\u0124\u0125\x07" +
		"\x88\x02\x02\u0125\u012A\x05~@\x02\u0126\u0127\x07\xBE\x02\x02\u0127\u0129" +
		"\x05~@\x02\u0128\u0126\x03\x02\x02\x02\u0129\u012C\x03\x02\x02\x02\u012A" +
		"\u0128\x03\x02\x02\x02\u012A\u012B\x03\x02\x02\x02\u012B\u0130\x03\x02" +
		"\x02\x02\u012C\u012A\x03\x02\x02\x02\u012D\u012F\x05\x80A\x02\u012E\u012D" +
		"\x03\x02\x02\x02\u012F\u0132\x03\x02\x02\x02\u0130\u012E\x03\x02\x02\x02" +
		"\u0130\u0131\x03\x02\x02\x02\u0131\u01A7\x03\x02\x02\x02\u0132\u0130\x03" +
		"\x02\x02\x02\u0133\u01A7\x05\x82B\x02\u0134\u0139\x077\x02\x02\u0135\u0139" +
		"\x07B\x02\x02\u0136\u0137\x07^\x02\x02\u0137\u0139\x05\b\x05\x02\u0138" +
		"\u0134\x03\x02\x02\x02\u0138\u0135\x03\x02\x02\x02\u0138\u0136\x03\x02" +
		"\x02\x02\u0139\u01A7\x03\x02\x02\x02\u013A\u01A7\x07\xAB\x02\x02\u013B" +
		"\u013D\x07\x82\x02\x02\u013C\u013E\x05\x14\v\x02\u013D\u013C\x03\x02\x02" +
		"\x02\u013D\u013E\x03\x02\x02\x02\u013E\u01A7\x03\x02\x02\x02\u013F\u0140" +
		"\x07}\x02\x02\u0140\u01A7\x05\x14\v\x02\u0141\u0143\x07\'\x02\x02\u0142" +
		"\u0144\x05\x16\f\x02\u0143\u0142\x03\x02\x02\x02\u0143\u0144\x03\x02\x02" +
		"\x02\u0144\u01A7\x03\x02\x02\x02\u0145\u0157\x07\x80\x02\x02\u0146\u0147" +
		"\x07\xBA\x02\x02\u0147\u0148\x05\x16\f\x02\u0148\u0152\x07\xBB\x02\x02" +
		"\u0149\u014A\x07\x9E\x02\x02\u014A\u014F\x05\b\x05\x02\u014B\u014C\x07" +
		"\xBE\x02\x02\u014C\u014E\x05\b\x05\x02\u014D\u014B\x03\x02\x02\x02\u014E" +
		"\u0151\x03\x02\x02\x02\u014F\u014D\x03\x02\x02\x02\u014F\u0150\x03\x02" +
		"\x02\x02\u0150\u0153\x03\x02\x02\x02\u0151\u014F\x03\x02\x02\x02\u0152" +
		"\u0149\x03\x02\x02\x02\u0152\u0153\x03\x02\x02\x02\u0153\u0158\x03\x02" +
		"\x02\x02\u0154\u0155\x05\x1E\x10\x02\u0155\u0156\x05\x14\v\x02\u0156\u0158" +
		"\x03\x02\x02\x02\u0157\u0146\x03\x02\x02\x02\u0157\u0154\x03\x02\x02\x02" +
		"\u0158\u01A7\x03\x02\x02\x02\u0159\u015B\x075\x02\x02\u015A\u015C\x07" +
		"N\x02\x02\u015B\u015A\x03\x02\x02\x02\u015B\u015C\x03\x02\x02\x02\u015C" +
		"\u015F\x03\x02\x02\x02\u015D\u015F\x07\x85\x02\x02\u015E\u0159\x03\x02" +
		"\x02\x02\u015E\u015D\x03\x02\x02\x02\u015F\u0160\x03\x02\x02\x02\u0160" +
		"\u0163\t\x04\x02\x02\u0161\u0164\x05\b\x05\x02\u0162\u0164\x07\xB7\x02" +
		"\x02\u0163\u0161\x03\x02\x02\x02\u0163\u0162\x03\x02\x02\x02\u0163\u0164" +
		"\x03\x02\x02\x02\u0164\u016A\x03\x02\x02\x02\u0165\u0166\x07\x9E\x02\x02" +
		"\u0166\u0168\x07\xB8\x02\x02\u0167\u0169\x07\xB3\x02\x02\u0168\u0167\x03" +
		"\x02\x02\x02\u0168\u0169\x03\x02\x02\x02\u0169\u016B\x03\x02\x02\x02\u016A" +
		"\u0165\x03\x02\x02\x02\u016A\u016B\x03\x02\x02\x02\u016B\u01A7\x03\x02" +
		"\x02\x02\u016C\u0173\t\x05\x02\x02\u016D\u0174\x07\x1C\x02\x02\u016E\u0171" +
		"\t\x04\x02\x02\u016F\u0172\x05\b\x05\x02\u0170\u0172\x07\xB7\x02\x02\u0171" +
		"\u016F\x03\x02\x02\x02\u0171\u0170\x03\x02\x02\x02\u0171\u0172\x03\x02" +
		"\x02\x02\u0172\u0174\x03\x02\x02\x02\u0173\u016D\x03\x02\x02\x02\u0173" +
		"\u016E\x03\x02\x02\x02\u0173\u0174\x03\x02\x02\x02\u0174\u0177\x03\x02" +
		"\x02\x02\u0175\u0176\x07\x9E\x02\x02\u0176\u0178\x05\x12\n\x02\u0177\u0175" +
		"\x03\x02\x02\x02\u0177\u0178\x03\x02\x02\x02\u0178\u01A7\x03\x02\x02\x02" +
		"\u0179\u017A\t\x06\x02\x02\u017A\u01A7\x05|?\x02\u017B\u0183\x07X\x02" +
		"\x02\u017C\u017E\x05\b\x05\x02\u017D\u017F\x05\x1C\x0F\x02\u017E\u017D" +
		"\x03\x02\x02\x02\u017E\u017F\x03\x02\x02\x02\u017F\u0180\x03\x02\x02\x02" +
		"\u0180\u0181\x07[\x02\x02\u0181\u0184\x03\x02\x02\x02\u0182\u0184\x07" +
		"[\x02\x02\u0183\u017C\x03\x02\x02\x02\u0183\u0182\x03\x02\x02\x02\u0183" +
		"\u0184\x03\x02\x02\x02\u0184\u0185\x03\x02\x02\x02\u0185\u018F\x05|?\x02" +
		"\u0186\u0187\x07h\x02\x02\u0187\u018C\x07\xB7\x02\x02\u0188\u0189\x07" +
		"\xBE\x02\x02\u0189\u018B\x07\xB7\x02\x02\u018A\u0188\x03\x02\x02\x02\u018B" +
		"\u018E\x03\x02\x02\x02\u018C\u018A\x03\x02\x02\x02\u018C\u018D\x03\x02" +
		"\x02\x02\u018D\u0190\x03\x02\x02\x02\u018E\u018C\x03\x02\x02\x02\u018F" +
		"\u0186\x03\x02\x02\x02\u018F\u0190\x03\x02\x02\x02\u0190\u01A7\x03\x02" +
		"\x02\x02\u0191\u0192\x07\x9A\x02\x02\u0192\u0193\x07\xB8\x02\x02\u0193" +
		"\u01A7\x05\x14\v\x02\u0194\u0195\x07\x97\x02\x02\u0195\u01A7\x05\b\x05" +
		"\x02\u0196\u0199\x07C\x02\x02\u0197\u0198\x07v\x02\x02\u0198\u019A\x07" +
		"/\x02\x02\u0199\u0197\x03\x02\x02\x02\u0199\u019A\x03\x02\x02\x02\u019A" +
		"\u019D\x03\x02\x02\x02\u019B\u019D\x07/\x02\x02\u019C\u0196\x03\x02\x02" +
		"\x02\u019C\u019B\x03\x02\x02\x02\u019D\u01A2\x03\x02\x02\x02\u019E\u01A3" +
		"\x05\x88E\x02\u019F\u01A3\x05\x8AF\x02\u01A0\u01A3\x05\x96L\x02\u01A1" +
		"\u01A3\x05\x9AN\x02\u01A2\u019E\x03\x02\x02\x02\u01A2\u019F\x03\x02\x02" +
		"\x02\u01A2\u01A0\x03\x02\x02\x02\u01A2\u01A1\x03\x02\x02\x02\u01A3\u01A7" +
		"\x03\x02\x02\x02\u01A4\u01A7\x05\x9CO\x02\u01A5\u01A7\x07\xAF\x02\x02" +
		"\u01A6\xD0\x03\x02\x02\x02\u01A6\xD4\x03\x02\x02\x02\u01A6\xE1\x03\x02" +
		"\x02\x02\u01A6\xE3\x03\x02\x02\x02\u01A6\xE5\x03\x02\x02\x02\u01A6\xF5" +
		"\x03\x02\x02\x02\u01A6\u0102\x03\x02\x02\x02\u01A6\u0116\x03\x02\x02\x02" +
		"\u01A6\u0124\x03\x02\x02\x02\u01A6\u0133\x03\x02\x02\x02\u01A6\u0138\x03" +
		"\x02\x02\x02\u01A6\u013A\x03\x02\x02\x02\u01A6\u013B\x03\x02\x02\x02\u01A6" +
		"\u013F\x03\x02\x02\x02\u01A6\u0141\x03\x02\x02\x02\u01A6\u0145\x03\x02" +
		"\x02\x02\u01A6\u015E\x03\x02\x02\x02\u01A6\u016C\x03\x02\x02\x02\u01A6" +
		"\u0179\x03\x02\x02\x02\u01A6\u017B\x03\x02\x02\x02\u01A6\u0191\x03\x02" +
		"\x02\x02\u01A6\u0194\x03\x02\x02\x02\u01A6\u019C\x03\x02\x02\x02\u01A6" +
		"\u01A4\x03\x02\x02\x02\u01A6\u01A5\x03\x02\x02\x02\u01A7\x07\x03\x02\x02" +
		"\x02\u01A8\u01A9\t\x07\x02\x02\u01A9\t\x03\x02\x02\x02\u01AA\u01AC\x07" +
		"\xC2\x02\x02\u01AB\u01AA\x03\x02\x02\x02\u01AC\u01AF\x03\x02\x02\x02\u01AD" +
		"\u01AB\x03\x02\x02\x02\u01AD\u01AE\x03\x02\x02\x02\u01AE\u01B0\x03\x02" +
		"\x02\x02\u01AF\u01AD\x03\x02\x02\x02\u01B0\u01B9\x05\b\x05\x02\u01B1\u01B3" +
		"\x07\xC2\x02\x02\u01B2\u01B1\x03\x02\x02\x02\u01B3\u01B4\x03\x02\x02\x02" +
		"\u01B4\u01B2\x03\x02\x02\x02\u01B4\u01B5\x03\x02\x02\x02\u01B5\u01B6\x03" +
		"\x02\x02\x02\u01B6\u01B8\x05\b\x05\x02\u01B7\u01B2\x03\x02\x02\x02\u01B8" +
		"\u01BB\x03\x02\x02\x02\u01B9\u01B7\x03\x02\x02\x02\u01B9\u01BA\x03\x02" +
		"\x02\x02\u01BA\v\x03\x02\x02\x02\u01BB\u01B9\x03\x02\x02\x02\u01BC\u01BD" +
		"\x07\xBA\x02\x02\u01BD\u01C2\x05\n\x06\x02\u01BE\u01BF\x07\xBE\x02\x02" +
		"\u01BF\u01C1\x05\n\x06\x02\u01C0\u01BE\x03\x02\x02\x02\u01C1\u01C4\x03" +
		"\x02\x02\x02\u01C2\u01C0\x03\x02\x02\x02\u01C2\u01C3\x03\x02\x02\x02\u01C3" +
		"\u01C5\x03\x02\x02\x02\u01C4\u01C2\x03\x02\x02\x02\u01C5\u01C6\x07\xBB" +
		"\x02\x02\u01C6\r\x03\x02\x02\x02\u01C7\u01CA\x05\n\x06\x02\u01C8\u01CA" +
		"\x07F\x02\x02\u01C9\u01C7\x03\x02\x02\x02\u01C9\u01C8\x03\x02\x02\x02" +
		"\u01CA\u01CC\x03\x02\x02\x02\u01CB\u01CD\t\b\x02\x02\u01CC\u01CB\x03\x02" +
		"\x02\x02\u01CC\u01CD\x03\x02\x02\x02\u01CD\u01D9\x03\x02\x02\x02\u01CE" +
		"\u01CF\x07\xBA\x02\x02\u01CF\u01D4\x05\x10\t\x02\u01D0\u01D1\x07\xBE\x02" +
		"\x02\u01D1\u01D3\x05\x10\t\x02\u01D2\u01D0\x03\x02\x02\x02\u01D3\u01D6" +
		"\x03\x02\x02\x02\u01D4\u01D2\x03\x02\x02\x02\u01D4\u01D5\x03\x02\x02\x02" +
		"\u01D5\u01D7\x03\x02\x02\x02\u01D6\u01D4\x03\x02\x02\x02\u01D7\u01D8\x07" +
		"\xBB\x02\x02\u01D8\u01DA\x03\x02\x02\x02\u01D9\u01CE\x03\x02\x02\x02\u01D9" +
		"\u01DA\x03\x02\x02\x02\u01DA\x0F\x03\x02\x02\x02\u01DB\u01E2\x07\xB5\x02" +
		"\x02\u01DC\u01DE\x05\n\x06\x02\u01DD\u01DC\x03\x02\x02\x02\u01DE\u01DF" +
		"\x03\x02\x02\x02\u01DF\u01DD\x03\x02\x02\x02\u01DF\u01E0\x03\x02\x02\x02" +
		"\u01E0\u01E2\x03\x02\x02\x02\u01E1\u01DB\x03\x02\x02\x02\u01E1\u01DD\x03" +
		"\x02\x02\x02\u01E2\x11\x03\x02\x02\x02\u01E3\u01E8\t\t\x02\x02\u01E4\u01E7" +
		"\n\n\x02\x02\u01E5\u01E7\x05\x12\n\x02\u01E6\u01E4\x03\x02\x02\x02\u01E6" +
		"\u01E5\x03\x02\x02\x02\u01E7\u01EA\x03\x02\x02\x02\u01E8\u01E6\x03\x02" +
		"\x02\x02\u01E8\u01E9\x03\x02\x02\x02\u01E9\u01EB\x03\x02\x02\x02\u01EA" +
		"\u01E8\x03\x02\x02\x02\u01EB\u01EC\x07\xBB\x02\x02\u01EC\x13\x03\x02\x02" +
		"\x02\u01ED\u01F4\x05\x1C\x0F\x02\u01EE\u01EF\x05\x18\r\x02\u01EF\u01F0" +
		"\x05\x1C\x0F\x02\u01F0\u01F3\x03\x02\x02\x02\u01F1\u01F3\x05\x1A\x0E\x02" +
		"\u01F2\u01EE\x03\x02\x02\x02\u01F2\u01F1\x03\x02\x02\x02\u01F3\u01F6\x03" +
		"\x02\x02\x02\u01F4\u01F2\x03\x02\x02\x02\u01F4\u01F5\x03\x02\x02\x02\u01F5" +
		"\x15\x03\x02\x02\x02\u01F6\u01F4\x03\x02\x02\x02\u01F7\u01FC\x05\x14\v" +
		"\x02\u01F8\u01F9\x07\xBE\x02\x02\u01F9\u01FB\x05\x14\v\x02\u01FA\u01F8" +
		"\x03\x02\x02\x02\u01FB\u01FE\x03\x02\x02\x02\u01FC\u01FA\x03\x02\x02\x02" +
		"\u01FC\u01FD\x03\x02\x02\x02\u01FD\x17\x03\x02\x02\x02\u01FE\u01FC\x03" +
		"\x02\x02\x02\u01FF\u021A\x07v\x02\x02\u0200\u021A\x070\x02\x02\u0201\u021A" +
		"\x07\xC6\x02\x02\u0202\u021A\x07\xC7\x02\x02\u0203\u021A\x07\xC8\x02\x02" +
		"\u0204\u021A\x07\xCA\x02\x02\u0205\u021A\x07R\x02\x02\u0206\u021A\x07" +
		">\x02\x02\u0207\u021A\x07\xC3\x02\x02\u0208\u020A\t\v\x02\x02\u0209\u020B" +
		"\t\f\x02\x02\u020A\u0209\x03\x02\x02\x02\u020A\u020B\x03\x02\x02\x02\u020B" +
		"\u021A\x03\x02\x02\x02\u020C\u020E\x07p\x02\x02\u020D\u020C\x03\x02\x02" +
		"\x02\u020D\u020E\x03\x02\x02\x02\u020E\u020F\x03\x02\x02\x02\u020F\u021A" +
		"\t\r\x02\x02\u0210\u0212\x07i\x02\x02\u0211\u0213\x07p\x02\x02\u0212\u0211" +
		"\x03\x02\x02\x02\u0212\u0213\x03\x02\x02\x02\u0213\u0214\x03\x02\x02\x02" +
		"\u0214\u0215\x07M\x02\x02\u0215\u021A\x07[\x02\x02\u0216\u0217\x07\x1D" +
		"\x02\x02\u0217\u0218\x07\xB8\x02\x02\u0218\u021A\x07\xB8\x02\x02\u0219" +
		"\u01FF\x03\x02\x02\x02\u0219\u0200\x03\x02\x02\x02\u0219\u0201\x03\x02" +
		"\x02\x02\u0219\u0202\x03\x02\x02\x02\u0219\u0203\x03\x02\x02\x02\u0219" +
		"\u0204\x03\x02\x02\x02\u0219\u0205\x03\x02\x02\x02\u0219\u0206\x03\x02" +
		"\x02\x02\u0219\u0207\x03\x02\x02\x02\u0219\u0208\x03\x02\x02\x02\u0219" +
		"\u020D\x03\x02\x02\x02\u0219\u0210\x03\x02\x02\x02\u0219\u0216\x03\x02" +
		"\x02\x02\u021A\x19\x03\x02\x02\x02\u021B\u021D\x07i\x02\x02\u021C\u021E" +
		"\x07p\x02\x02\u021D\u021C\x03\x02\x02\x02\u021D\u021E\x03\x02\x02\x02" +
		"\u021E\u021F\x03\x02\x02\x02\u021F\u0220\x07q\x02\x02\u0220\x1B\x03\x02" +
		"\x02\x02\u0221\u0223\t\x0E\x02\x02\u0222\u0221\x03\x02\x02\x02\u0223\u0226" +
		"\x03\x02\x02\x02\u0224\u0222\x03\x02\x02\x02\u0224\u0225\x03\x02\x02\x02" +
		"\u0225\u022F\x03\x02\x02\x02\u0226\u0224\x03\x02\x02\x02\u0227\u0230\x05" +
		"\x1E\x10\x02\u0228\u022C\x05 \x11\x02\u0229\u022B\x05\"\x12\x02\u022A" +
		"\u0229\x03\x02\x02\x02\u022B\u022E\x03\x02\x02\x02\u022C\u022A\x03\x02" +
		"\x02\x02\u022C\u022D\x03\x02\x02\x02\u022D\u0230\x03\x02\x02\x02\u022E" +
		"\u022C\x03\x02\x02\x02\u022F\u0227\x03\x02\x02\x02\u022F\u0228\x03\x02" +
		"\x02\x02\u0230\x1D\x03\x02\x02\x02\u0231\u0232\t\x0F\x02\x02\u0232\x1F" +
		"\x03\x02\x02\x02\u0233\u027A\x05\b\x05\x02\u0234\u027A\x07\xB7\x02\x02" +
		"\u0235\u0237\x07\xBA\x02\x02\u0236\u0238\x05\x16\f\x02\u0237\u0236\x03" +
		"\x02\x02\x02\u0237\u0238\x03\x02\x02\x02\u0238\u0239\x03\x02\x02\x02\u0239" +
		"\u027A\x07\xBB\x02\x02\u023A\u023C\x07V\x02\x02\u023B\u023A\x03\x02\x02" +
		"\x02\u023B\u023C\x03\x02\x02\x02\u023C\u023D\x03\x02\x02\x02\u023D\u027A" +
		"\x05(\x15\x02\u023E\u023F\x07V\x02\x02\u023F\u0240\x07\xBA\x02\x02\u0240" +
		"\u0241\x05\x14\v\x02\u0241\u0242\x07\xBB\x02\x02\u0242\u027A\x03\x02\x02" +
		"\x02\u0243\u0245\x07:\x02\x02\u0244\u0246\x05\x14\v\x02\u0245\u0244\x03" +
		"\x02\x02\x02\u0245\u0246\x03\x02\x02\x02\u0246\u024C\x03\x02\x02\x02\u0247" +
		"\u0248\x07\x9B\x02\x02\u0248\u0249\x05\x14\v\x02\u0249\u024A\x07\x8C\x02" +
		"\x02\u024A\u024B\x05\x14\v\x02\u024B\u024D\x03\x02\x02\x02\u024C\u0247" +
		"\x03\x02\x02\x02\u024D\u024E\x03\x02\x02\x02\u024E\u024C\x03\x02\x02\x02" +
		"\u024E\u024F\x03\x02\x02\x02\u024F\u0252\x03\x02\x02\x02\u0250\u0251\x07" +
		"P\x02\x02\u0251\u0253\x05\x14\v\x02\u0252\u0250\x03\x02\x02\x02\u0252" +
		"\u0253\x03\x02\x02\x02\u0253\u0254\x03\x02\x02\x02\u0254\u0255\x07Q\x02" +
		"\x02\u0255\u027A\x03\x02\x02\x02\u0256\u0257\t\x10\x02\x02\u0257\u0258" +
		"\x07\xBA\x02\x02\u0258\u0259\x05\x14\v\x02\u0259\u025A\x072\x02\x02\u025A" +
		"\u025D\x05\x0E\b\x02\u025B\u025C\x07+\x02\x02\u025C\u025E\x05\x14\v\x02" +
		"\u025D\u025B\x03\x02\x02\x02\u025D\u025E\x03\x02\x02\x02\u025E\u025F\x03" +
		"\x02\x02\x02\u025F\u0260\x07\xBB\x02\x02\u0260\u027A\x03\x02\x02\x02\u0261" +
		"\u0262\t\x11\x02\x02\u0262\u0263\x07\xBA\x02\x02\u0263\u0266\x05\x0E\b" +
		"\x02\u0264\u0265\x07\xBE\x02\x02\u0265\u0267\x05\x14\v\x02\u0266\u0264" +
		"\x03\x02\x02\x02\u0267\u0268\x03\x02\x02\x02\u0268\u0266\x03\x02\x02\x02" +
		"\u0268\u0269\x03\x02\x02\x02\u0269\u026A\x03\x02\x02\x02\u026A\u026B\x07" +
		"\xBB\x02\x02\u026B\u027A\x03\x02\x02\x02\u026C\u026D\x07\xBC\x02\x02\u026D" +
		"\u026E\x07\xB8\x02\x02\u026E\u026F\x05\x14\v\x02\u026F\u0270\x07\xBD\x02" +
		"\x02\u0270\u027A\x03\x02\x02\x02\u0271\u0272\x07\xA3\x02\x02\u0272\u027A" +
		"\x05\n\x06\x02\u0273\u0274\x07\"\x02\x02\u0274\u0275\x07\xB8\x02\x02\u0275" +
		"\u0276\x07\xBA\x02\x02\u0276\u0277\x05\x16\f\x02\u0277\u0278\x07\xBB\x02" +
		"\x02\u0278\u027A\x03\x02\x02\x02\u0279\u0233\x03\x02\x02\x02\u0279\u0234" +
		"\x03\x02\x02\x02\u0279\u0235\x03\x02\x02\x02\u0279\u023B\x03\x02\x02\x02" +
		"\u0279\u023E\x03\x02\x02\x02\u0279\u0243\x03\x02\x02\x02\u0279\u0256\x03" +
		"\x02\x02\x02\u0279\u0261\x03\x02\x02\x02\u0279\u026C\x03\x02\x02\x02\u0279" +
		"\u0271\x03\x02\x02\x02\u0279\u0273\x03\x02\x02\x02\u027A!\x03\x02\x02" +
		"\x02\u027B\u027D\x07\xC2\x02\x02\u027C\u027B\x03\x02\x02\x02\u027D\u027E" +
		"\x03\x02\x02\x02\u027E\u027C\x03\x02\x02\x02\u027E\u027F\x03\x02\x02\x02" +
		"\u027F\u0282\x03\x02\x02\x02\u0280\u0282\x07\xC0\x02\x02\u0281\u027C\x03" +
		"\x02\x02\x02\u0281\u0280\x03\x02\x02\x02\u0282\u0285\x03\x02\x02\x02\u0283" +
		"\u0286\x05\b\x05\x02\u0284\u0286\x07\xC8\x02\x02\u0285\u0283\x03\x02\x02" +
		"\x02\u0285\u0284\x03\x02\x02\x02\u0286\u0295\x03\x02\x02\x02\u0287\u0295" +
		"\x05$\x13\x02\u0288\u0289\x07,\x02\x02\u0289\u028A\x07`\x02\x02\u028A" +
		"\u028B\x07\xBA\x02\x02\u028B\u028C\x05.\x18\x02\u028C\u028D\x07\xBB\x02" +
		"\x02\u028D\u0295\x03\x02\x02\x02\u028E\u0295\x07\xAC\x02\x02\u028F\u0292" +
		"\x07y\x02\x02\u0290\u0293\x05&\x14\x02\u0291\u0293\x05\b\x05\x02\u0292" +
		"\u0290\x03\x02\x02\x02\u0292\u0291\x03\x02\x02\x02\u0293\u0295\x03\x02" +
		"\x02\x02\u0294\u0281\x03\x02\x02\x02\u0294\u0287\x03\x02\x02\x02\u0294" +
		"\u0288\x03\x02\x02\x02\u0294\u028E\x03\x02\x02\x02\u0294\u028F\x03\x02" +
		"\x02\x02\u0295#\x03\x02\x02\x02\u0296\u029D\x07\xBA\x02\x02\u0297\u029E" +
		"\x07M\x02\x02\u0298\u029E\x07.\x02\x02\u0299\u029B\x07\xAD\x02\x02\u029A" +
		"\u029C\x07[\x02\x02\u029B\u029A\x03\x02\x02\x02\u029B\u029C\x03\x02\x02" +
		"\x02\u029C\u029E\x03\x02\x02\x02\u029D\u0297\x03\x02\x02\x02\u029D\u0298" +
		"\x03\x02\x02\x02\u029D\u0299\x03\x02\x02\x02\u029D\u029E\x03\x02\x02\x02" +
		"\u029E\u02A8\x03\x02\x02\x02\u029F\u02A5\x05\x14\v\x02\u02A0\u02A1\t\x12" +
		"\x02\x02\u02A1\u02A4\x05\x14\v\x02\u02A2\u02A4\x07\xB7\x02\x02\u02A3\u02A0" +
		"\x03\x02\x02\x02\u02A3\u02A2\x03\x02\x02\x02\u02A4\u02A7\x03\x02\x02\x02" +
		"\u02A5\u02A3\x03\x02\x02\x02\u02A5\u02A6\x03\x02\x02\x02\u02A6\u02A9\x03" +
		"\x02\x02\x02\u02A7\u02A5\x03\x02\x02\x02\u02A8\u029F\x03\x02\x02\x02\u02A8" +
		"\u02A9\x03\x02\x02\x02\u02A9\u02AD\x03\x02\x02\x02\u02AA\u02AB\t\x13\x02" +
		"\x02\u02AB\u02AC\x07s\x02\x02\u02AC\u02AE\x07q\x02\x02\u02AD\u02AA\x03" +
		"\x02\x02\x02\u02AD\u02AE\x03\x02\x02\x02\u02AE\u02AF\x03\x02\x02\x02\u02AF" +
		"\u02B0\x07\xBB\x02\x02\u02B0%\x03\x02\x02\x02\u02B1\u02B4\x07\xBA\x02" +
		"\x02\u02B2\u02B5\x07\xB8\x02\x02\u02B3\u02B5\x07\xB9\x02\x02\u02B4\u02B2" +
		"\x03\x02\x02\x02\u02B4\u02B3\x03\x02\x02\x02\u02B4\u02B5\x03\x02\x02\x02" +
		"\u02B5\u02B9\x03\x02\x02\x02\u02B6\u02B7\x07\x0E\x02\x02\u02B7\u02B8\x07" +
		"8\x02\x02\u02B8\u02BA\x05\x16\f\x02\u02B9\u02B6\x03\x02\x02\x02\u02B9" +
		"\u02BA\x03\x02\x02\x02\u02BA\u02BC\x03\x02\x02\x02\u02BB\u02BD\x05.\x18" +
		"\x02\u02BC\u02BB\x03\x02\x02\x02\u02BC\u02BD\x03\x02\x02\x02\u02BD\u02BF" +
		"\x03\x02\x02\x02\u02BE\u02C0\x05*\x16\x02\u02BF\u02BE\x03\x02\x02\x02" +
		"\u02BF\u02C0\x03\x02\x02\x02\u02C0\u02C1\x03\x02\x02\x02\u02C1\u02C2\x07" +
		"\xBB\x02\x02\u02C2\'\x03\x02\x02\x02\u02C3\u02C4\x07\x9F\x02\x02\u02C4" +
		"\u02C5\x052\x1A\x02\u02C5\u02C6\x07\xBB\x02\x02\u02C6)\x03\x02\x02\x02" +
		"\u02C7\u02CC\t\x14\x02\x02\u02C8\u02C9\x076\x02\x02\u02C9\u02CA\x05,\x17" +
		"\x02\u02CA\u02CB\x070\x02\x02\u02CB\u02CD\x03\x02\x02\x02\u02CC\u02C8" +
		"\x03\x02\x02\x02\u02CC\u02CD\x03\x02\x02\x02\u02CD\u02CE\x03\x02\x02\x02" +
		"\u02CE\u02CF\x05,\x17\x02\u02CF+\x03\x02\x02\x02\u02D0\u02D1\x07E\x02" +
		"\x02\u02D1\u02D5\x07\x14\x02\x02\u02D2\u02D3\t\x15\x02\x02\u02D3\u02D5" +
		"\t\x16\x02\x02\u02D4\u02D0\x03\x02\x02\x02\u02D4\u02D2\x03\x02\x02\x02" +
		"\u02D5-\x03\x02\x02\x02\u02D6\u02D7\x07w\x02\x02\u02D7\u02D8\x078\x02" +
		"\x02\u02D8\u02DD\x050\x19\x02\u02D9\u02DA\x07\xBE\x02\x02\u02DA\u02DC" +
		"\x050\x19\x02\u02DB\u02D9\x03\x02\x02\x02\u02DC\u02DF\x03\x02\x02\x02" +
		"\u02DD\u02DB\x03\x02\x02\x02\u02DD\u02DE\x03\x02\x02\x02\u02DE/\x03\x02" +
		"\x02\x02\u02DF\u02DD\x03\x02\x02\x02\u02E0\u02E2\x05\x14\v\x02\u02E1\u02E3" +
		"\t\x17\x02\x02\u02E2\u02E1\x03\x02\x02\x02\u02E2\u02E3\x03\x02\x02\x02" +
		"\u02E31\x03\x02\x02\x02\u02E4\u02E6\x054\x1B\x02\u02E5\u02E4\x03\x02\x02" +
		"\x02\u02E5\u02E6\x03\x02\x02\x02\u02E6\u02EA\x03\x02\x02\x02\u02E7\u02EB" +
		"\x05:\x1E\x02\u02E8\u02EB\x05R*\x02\u02E9\u02EB\x05j6\x02\u02EA\u02E7" +
		"\x03\x02\x02\x02\u02EA\u02E8\x03\x02\x02\x02\u02EA\u02E9\x03\x02\x02\x02" +
		"\u02EB3\x03\x02\x02\x02\u02EC\u02ED\x07";
	private static readonly _serializedATNSegment2: string =
		"\xA1\x02\x02\u02ED\u02F2\x056\x1C\x02\u02EE\u02EF\x07\xBE\x02\x02\u02EF" +
		"\u02F1\x056\x1C\x02\u02F0\u02EE\x03\x02\x02\x02\u02F1\u02F4\x03\x02\x02" +
		"\x02\u02F2\u02F0\x03\x02\x02\x02\u02F2\u02F3\x03\x02\x02\x02\u02F35\x03" +
		"\x02\x02\x02\u02F4\u02F2\x03\x02\x02\x02\u02F5\u030C\x05\b\x05\x02\u02F6" +
		"\u02F8\x05\f\x07\x02\u02F7\u02F6\x03\x02\x02\x02\u02F7\u02F8\x03\x02\x02" +
		"\x02\u02F8\u02F9\x03\x02\x02\x02\u02F9\u02FF\x072\x02\x02\u02FA\u0300" +
		"\x05(\x15\x02\u02FB\u02FC\x07\xBA\x02\x02\u02FC\u02FD\x05(\x15\x02\u02FD" +
		"\u02FE\x07\xBB\x02\x02\u02FE\u0300\x03\x02\x02\x02\u02FF\u02FA\x03\x02" +
		"\x02\x02\u02FF\u02FB\x03\x02\x02\x02\u0300\u030D\x03\x02\x02\x02\u0301" +
		"\u0302\x07\xBA\x02\x02\u0302\u0307\x058\x1D\x02\u0303\u0304\x07\xBE\x02" +
		"\x02\u0304\u0306\x058\x1D\x02\u0305\u0303\x03\x02\x02\x02\u0306\u0309" +
		"\x03\x02\x02\x02\u0307\u0305\x03\x02\x02\x02\u0307\u0308\x03\x02\x02\x02" +
		"\u0308\u030A\x03\x02\x02\x02\u0309\u0307\x03\x02\x02\x02\u030A\u030B\x07" +
		"\xBB\x02\x02\u030B\u030D\x03\x02\x02\x02\u030C\u02F7\x03\x02\x02\x02\u030C" +
		"\u0301\x03\x02\x02\x02\u030D7\x03\x02\x02\x02\u030E\u030F\x07\xB3\x02" +
		"\x02\u030F\u0310\x072\x02\x02\u0310\u0314\x05\b\x05\x02\u0311\u0312\x07" +
		"I\x02\x02\u0312\u0314\x07\xB3\x02\x02\u0313\u030E\x03\x02\x02\x02\u0313" +
		"\u0311\x03\x02\x02\x02\u03149\x03\x02\x02\x02\u0315\u031B\x05F$\x02\u0316" +
		"\u0317\x05H%\x02\u0317\u0318\x05F$\x02\u0318\u031A\x03\x02\x02\x02\u0319" +
		"\u0316\x03\x02\x02\x02\u031A\u031D\x03\x02\x02\x02\u031B\u0319\x03\x02" +
		"\x02\x02\u031B\u031C\x03\x02\x02\x02\u031C\u031E\x03\x02\x02\x02\u031D" +
		"\u031B\x03\x02\x02\x02\u031E\u031F\x05<\x1F\x02\u031F;\x03\x02\x02\x02" +
		"\u0320\u0327\x05.\x18\x02\u0321\u0322\x07\n\x02\x02\u0322\u0323\x05\x14" +
		"\v\x02\u0323\u0325\t\x18\x02\x02\u0324\u0326\x05> \x02\u0325\u0324\x03" +
		"\x02\x02\x02\u0325\u0326\x03\x02\x02\x02\u0326\u0328\x03\x02\x02\x02\u0327" +
		"\u0321\x03\x02\x02\x02\u0327\u0328\x03\x02\x02\x02\u0328\u032A\x03\x02" +
		"\x02\x02\u0329\u0320\x03\x02\x02\x02\u0329\u032A\x03\x02\x02\x02\u032A" +
		"\u032C\x03\x02\x02\x02\u032B\u032D\x05@!\x02\u032C\u032B\x03\x02\x02\x02" +
		"\u032C\u032D\x03\x02\x02\x02\u032D\u032F\x03\x02\x02\x02\u032E\u0330\x05" +
		"D#\x02\u032F\u032E\x03\x02\x02\x02\u032F\u0330\x03\x02\x02\x02\u0330=" +
		"\x03\x02\x02\x02\u0331\u0332\x07\xA2\x02\x02\u0332\u0333\x05\b\x05\x02" +
		"\u0333\u0334\x05\x14\v\x02\u0334\u0335\t\x18\x02\x02\u0335\u0336\x07\v" +
		"\x02\x02\u0336?\x03\x02\x02\x02\u0337\u034E\x07Y\x02\x02\u0338\u0339\x07" +
		"\xB8\x02\x02\u0339\u033E\x05B\"\x02\u033A\u033B\x07\xBE\x02\x02\u033B" +
		"\u033D\x05B\"\x02\u033C\u033A\x03\x02\x02\x02\u033D\u0340\x03\x02\x02" +
		"\x02\u033E\u033C\x03\x02\x02\x02\u033E\u033F\x03\x02\x02\x02\u033F\u034F" +
		"\x03\x02\x02\x02\u0340\u033E\x03\x02\x02\x02\u0341\u034F\x07\xB8\x02\x02" +
		"\u0342\u034C\x07\x96\x02\x02\u0343\u0344\x07r\x02\x02\u0344\u0349\x05" +
		"\n\x06\x02\u0345\u0346\x07\xBE\x02\x02\u0346\u0348\x05\n\x06\x02\u0347" +
		"\u0345\x03\x02\x02\x02\u0348\u034B\x03\x02\x02\x02\u0349\u0347\x03\x02" +
		"\x02\x02\u0349\u034A\x03\x02\x02\x02\u034A\u034D\x03\x02\x02\x02\u034B" +
		"\u0349\x03\x02\x02\x02\u034C\u0343\x03\x02\x02\x02\u034C\u034D\x03\x02" +
		"\x02\x02\u034D\u034F\x03\x02\x02\x02\u034E\u0338\x03\x02\x02\x02\u034E" +
		"\u0341\x03\x02\x02\x02\u034E\u0342\x03\x02\x02\x02\u034FA\x03\x02\x02" +
		"\x02\u0350\u0355\x05\b\x05\x02\u0351\u0356\x07\xB8\x02\x02\u0352\u0353" +
		"\x07\xBA\x02\x02\u0353\u0354\x07\xB3\x02\x02\u0354\u0356\x07\xBB\x02\x02" +
		"\u0355\u0351\x03\x02\x02\x02\u0355\u0352\x03\x02\x02\x02\u0355\u0356\x03" +
		"\x02\x02\x02\u0356C\x03\x02\x02\x02\u0357\u0358\x07u\x02\x02\u0358\u0359" +
		"\x05\x12\n\x02\u0359E\x03\x02\x02\x02\u035A\u035D\x05J&\x02\u035B\u035D" +
		"\x05(\x15\x02\u035C\u035A\x03\x02\x02\x02\u035C\u035B\x03\x02\x02\x02" +
		"\u035DG\x03\x02\x02\x02\u035E\u0360\x07\x93\x02\x02\u035F\u0361\x07.\x02" +
		"\x02\u0360\u035F\x03\x02\x02\x02\u0360\u0361\x03\x02\x02\x02\u0361\u0365" +
		"\x03\x02\x02\x02\u0362\u0365\x07g\x02\x02\u0363\u0365\x07S\x02\x02\u0364" +
		"\u035E\x03\x02\x02\x02\u0364\u0362\x03\x02\x02\x02\u0364\u0363\x03\x02" +
		"\x02\x02\u0365I\x03\x02\x02\x02\u0366\u0368\x07\x87\x02\x02\u0367\u0369" +
		"\t\x19\x02\x02\u0368\u0367\x03\x02\x02\x02\u0368\u0369\x03\x02\x02\x02" +
		"\u0369\u036B\x03\x02\x02\x02\u036A\u036C\x05L\'\x02\u036B\u036A\x03\x02" +
		"\x02\x02\u036B\u036C\x03\x02\x02\x02\u036C\u036D\x03\x02\x02\x02\u036D" +
		"\u0370\x05N(\x02\u036E\u036F\x07h\x02\x02\u036F\u0371\x05\n\x06\x02\u0370" +
		"\u036E\x03\x02\x02\x02\u0370\u0371\x03\x02\x02\x02\u0371\u0373\x03\x02" +
		"\x02\x02\u0372\u0374\x05V,\x02\u0373\u0372\x03\x02\x02\x02\u0373\u0374" +
		"\x03\x02\x02\x02\u0374\u0377\x03\x02\x02\x02\u0375\u0376\x07\x9C\x02\x02" +
		"\u0376\u0378\x05\x14\v\x02\u0377\u0375\x03\x02\x02\x02\u0377\u0378\x03" +
		"\x02\x02\x02\u0378\u0383\x03\x02\x02\x02\u0379\u037A\x07`\x02\x02\u037A" +
		"\u037C\x078\x02\x02\u037B\u037D\x07.\x02\x02\u037C\u037B\x03\x02\x02\x02" +
		"\u037C\u037D\x03\x02\x02\x02\u037D\u037E\x03\x02\x02\x02\u037E\u0381\x05" +
		"\x16\f\x02\u037F\u0380\x07\x9E\x02\x02\u0380\u0382\x07\xB8\x02\x02\u0381" +
		"\u037F\x03\x02\x02\x02\u0381\u0382\x03\x02\x02\x02\u0382\u0384\x03\x02" +
		"\x02\x02\u0383\u0379\x03\x02\x02\x02\u0383\u0384\x03\x02\x02\x02\u0384" +
		"\u0387\x03\x02\x02\x02\u0385\u0386\x07a\x02\x02\u0386\u0388\x05\x14\v" +
		"\x02\u0387\u0385\x03\x02\x02\x02\u0387\u0388\x03\x02\x02\x02\u0388\u0397" +
		"\x03\x02\x02\x02\u0389\u038A\x07\xAE\x02\x02\u038A\u038B\x05\b\x05\x02" +
		"\u038B\u038C\x072\x02\x02\u038C\u0394\x05&\x14\x02\u038D\u038E\x07\xBE" +
		"\x02\x02\u038E\u038F\x05\b\x05\x02\u038F\u0390\x072\x02\x02\u0390\u0391" +
		"\x05&\x14\x02\u0391\u0393\x03\x02\x02\x02\u0392\u038D\x03\x02\x02\x02" +
		"\u0393\u0396\x03\x02\x02\x02\u0394\u0392\x03\x02\x02\x02\u0394\u0395\x03" +
		"\x02\x02\x02\u0395\u0398\x03\x02\x02\x02\u0396\u0394\x03\x02\x02\x02\u0397" +
		"\u0389\x03\x02\x02\x02\u0397\u0398\x03\x02\x02\x02\u0398K\x03\x02\x02" +
		"\x02\u0399\u03A1\x07\x8E\x02\x02\u039A\u03A2\x07\xB5\x02\x02\u039B\u03A2" +
		"\x07\xB7\x02\x02\u039C\u039D\x07\xBA\x02\x02\u039D\u039E\x05\x14\v\x02" +
		"\u039E\u039F\x07\xBB\x02\x02\u039F\u03A2\x03\x02\x02\x02\u03A0\u03A2\x05" +
		"(\x15\x02\u03A1\u039A\x03\x02\x02\x02\u03A1\u039B\x03\x02\x02\x02\u03A1" +
		"\u039C\x03\x02\x02\x02\u03A1\u03A0\x03\x02\x02\x02\u03A2\u03A4\x03\x02" +
		"\x02\x02\u03A3\u03A5\x07z\x02\x02\u03A4\u03A3\x03\x02\x02\x02\u03A4\u03A5" +
		"\x03\x02\x02\x02\u03A5\u03A8\x03\x02\x02\x02\u03A6\u03A7\x07\x9E\x02\x02" +
		"\u03A7\u03A9\x07\x18\x02\x02\u03A8\u03A6\x03\x02\x02\x02\u03A8\u03A9\x03" +
		"\x02\x02\x02\u03A9M\x03\x02\x02\x02\u03AA\u03AF\x05P)\x02\u03AB\u03AC" +
		"\x07\xBE\x02\x02\u03AC\u03AE\x05P)\x02\u03AD\u03AB\x03\x02\x02\x02\u03AE" +
		"\u03B1\x03\x02\x02\x02\u03AF\u03AD\x03\x02\x02\x02\u03AF\u03B0\x03\x02" +
		"\x02\x02\u03B0O\x03\x02\x02\x02\u03B1\u03AF\x03\x02\x02\x02\u03B2\u03BA" +
		"\x05\x14\v\x02\u03B3\u03B5\x072\x02\x02\u03B4\u03B3\x03\x02\x02\x02\u03B4" +
		"\u03B5\x03\x02\x02\x02\u03B5\u03B8\x03\x02\x02\x02\u03B6\u03B9\x05\b\x05" +
		"\x02\u03B7\u03B9\x07\xB3\x02\x02\u03B8\u03B6\x03\x02\x02\x02\u03B8\u03B7" +
		"\x03\x02\x02\x02\u03B9\u03BB\x03\x02\x02\x02\u03BA\u03B4\x03\x02\x02\x02" +
		"\u03BA\u03BB\x03\x02\x02\x02\u03BBQ\x03\x02\x02\x02\u03BC\u03BD\x07\x98" +
		"\x02\x02\u03BD\u03C2\x05T+\x02\u03BE\u03BF\x07\xBE\x02\x02\u03BF\u03C1" +
		"\x05T+\x02\u03C0\u03BE\x03\x02\x02\x02\u03C1\u03C4\x03\x02\x02\x02\u03C2" +
		"\u03C0\x03\x02\x02\x02\u03C2\u03C3\x03\x02\x02\x02\u03C3S\x03\x02\x02" +
		"\x02\u03C4\u03C2\x03\x02\x02\x02\u03C5\u03C6\x07\xBA\x02\x02\u03C6\u03C7" +
		"\x05\x16\f\x02\u03C7\u03C8\x07\xBB\x02\x02\u03C8U\x03\x02\x02\x02\u03C9" +
		"\u03CA\x07[\x02\x02\u03CA\u03CF\x05X-\x02\u03CB\u03CC\x07\xBE\x02\x02" +
		"\u03CC\u03CE\x05X-\x02\u03CD\u03CB\x03\x02\x02\x02\u03CE\u03D1\x03\x02" +
		"\x02\x02\u03CF\u03CD\x03\x02\x02\x02\u03CF\u03D0\x03\x02\x02\x02\u03D0" +
		"W\x03\x02\x02\x02\u03D1\u03CF\x03\x02\x02\x02\u03D2\u03D9\x05\\/\x02\u03D3" +
		"\u03D8\x05Z.\x02\u03D4\u03D5\x07s\x02\x02\u03D5\u03D8\x05\x14\v\x02\u03D6" +
		"\u03D8\x05d3\x02\u03D7\u03D3\x03\x02\x02\x02\u03D7\u03D4\x03\x02\x02\x02" +
		"\u03D7\u03D6\x03\x02\x02\x02\u03D8\u03DB\x03\x02\x02\x02\u03D9\u03D7\x03" +
		"\x02\x02\x02\u03D9\u03DA\x03\x02\x02\x02\u03DAY\x03\x02\x02\x02\u03DB" +
		"\u03D9\x03\x02\x02\x02\u03DC\u03DD\t\x1A\x02\x02\u03DD\u03EB\x07\x03\x02" +
		"\x02\u03DE\u03E5\x07D\x02\x02\u03DF\u03E5\x07e\x02\x02\u03E0\u03E2\t\x1B" +
		"\x02\x02\u03E1\u03E3\x07x\x02\x02\u03E2\u03E1\x03\x02\x02\x02\u03E2\u03E3" +
		"\x03\x02\x02\x02\u03E3\u03E5\x03\x02\x02\x02\u03E4\u03DE\x03\x02\x02\x02" +
		"\u03E4\u03DF\x03\x02\x02\x02\u03E4\u03E0\x03\x02\x02\x02\u03E4\u03E5\x03" +
		"\x02\x02\x02\u03E5\u03E7\x03\x02\x02\x02\u03E6\u03E8\x07\xAA\x02\x02\u03E7" +
		"\u03E6\x03\x02\x02\x02\u03E7\u03E8\x03\x02\x02\x02\u03E8\u03E9\x03\x02" +
		"\x02\x02\u03E9\u03EB\x07j\x02\x02\u03EA\u03DC\x03\x02\x02\x02\u03EA\u03E4" +
		"\x03\x02\x02\x02\u03EB\u03EC\x03\x02\x02\x02\u03EC\u03ED\x05\\/\x02\u03ED" +
		"[\x03\x02\x02\x02\u03EE\u03F1\x05`1\x02\u03EF\u03F0\x07\xA5\x02\x02\u03F0" +
		"\u03F2\x05^0\x02\u03F1\u03EF\x03\x02\x02\x02\u03F1\u03F2\x03\x02\x02\x02" +
		"\u03F2\u03F5\x03\x02\x02\x02\u03F3\u03F4\x07\x9E\x02\x02\u03F4\u03F6\x05" +
		"\x12\n\x02\u03F5\u03F3\x03\x02\x02\x02\u03F5\u03F6\x03\x02\x02\x02\u03F6" +
		"\u03F8\x03\x02\x02\x02\u03F7\u03F9\x05b2\x02\u03F8\u03F7\x03\x02\x02\x02" +
		"\u03F8\u03F9\x03\x02\x02\x02\u03F9\u03FF\x03\x02\x02\x02\u03FA\u03FC\x07" +
		"\x8B\x02\x02\u03FB\u03FD\x07\xB8\x02\x02\u03FC\u03FB\x03\x02\x02\x02\u03FC" +
		"\u03FD\x03\x02\x02\x02\u03FD\u03FE\x03\x02\x02\x02\u03FE\u0400\x05\x12" +
		"\n\x02\u03FF\u03FA\x03\x02\x02\x02\u03FF\u0400\x03\x02\x02\x02\u0400\u0403" +
		"\x03\x02\x02\x02\u0401\u0402\x07\x9E\x02\x02\u0402\u0404\x05\x12\n\x02" +
		"\u0403\u0401\x03\x02\x02\x02\u0403\u0404\x03\x02\x02\x02\u0404]\x03\x02" +
		"\x02\x02\u0405\u041C\x07.\x02\x02\u0406\u0407\x072\x02\x02\u0407\u0411" +
		"\x07r\x02\x02\u0408\u0409\x07[\x02\x02\u0409\u040A\x05\x1C\x0F\x02\u040A" +
		"\u040B\x07\x8D\x02\x02\u040B\u0411\x03\x02\x02\x02\u040C\u040D\x076\x02" +
		"\x02\u040D\u040E\x05\x1C\x0F\x02\u040E\u040F\x070\x02\x02\u040F\u0411" +
		"\x03\x02\x02\x02\u0410\u0406\x03\x02\x02\x02\u0410\u0408\x03\x02\x02\x02" +
		"\u0410\u040C\x03\x02\x02\x02\u0411\u0412\x03\x02\x02\x02\u0412\u041C\x05" +
		"\x1C\x0F\x02\u0413\u0414\x07\xB8\x02\x02\u0414\u0415\x07c\x02\x02\u0415" +
		"\u0416\x07\xBA\x02\x02\u0416\u0417\x05\x1C\x0F\x02\u0417\u0418\x07\xBE" +
		"\x02\x02\u0418\u0419\x05\x1C\x0F\x02\u0419\u041A\x07\xBB\x02\x02\u041A" +
		"\u041C\x03\x02\x02\x02\u041B\u0405\x03\x02\x02\x02\u041B\u0410\x03\x02" +
		"\x02\x02\u041B\u0413\x03\x02\x02\x02\u041C_\x03\x02\x02\x02\u041D\u0424" +
		"\x05\n\x06\x02\u041E\u0421\x07\xB7\x02\x02\u041F\u0420\x07\xC2\x02\x02" +
		"\u0420\u0422\x05\b\x05\x02\u0421\u041F\x03\x02\x02\x02\u0421\u0422\x03" +
		"\x02\x02\x02\u0422\u0424\x03\x02\x02\x02\u0423\u041D\x03\x02\x02\x02\u0423" +
		"\u041E\x03\x02\x02\x02\u0424\u0426\x03\x02\x02\x02\u0425\u0427\x05$\x13" +
		"\x02\u0426\u0425\x03\x02\x02\x02\u0426\u0427\x03\x02\x02\x02\u0427\u042E" +
		"\x03\x02\x02\x02\u0428\u042E\x05(\x15\x02\u0429\u042A\x07\xBA\x02\x02" +
		"\u042A\u042B\x05X-\x02\u042B\u042C\x07\xBB\x02\x02\u042C\u042E\x03\x02" +
		"\x02\x02\u042D\u0423\x03\x02\x02\x02\u042D\u0428\x03\x02\x02\x02\u042D" +
		"\u0429\x03\x02\x02\x02\u042Ea\x03\x02\x02\x02\u042F\u0431\x072\x02\x02" +
		"\u0430\u042F\x03\x02\x02\x02\u0430\u0431\x03\x02\x02\x02\u0431\u0432\x03" +
		"\x02\x02\x02\u0432\u0434\x05\b\x05\x02\u0433\u0435\x05\f\x07\x02\u0434" +
		"\u0433\x03\x02\x02\x02\u0434\u0435\x03\x02\x02\x02\u0435c\x03\x02\x02" +
		"\x02\u0436\u0437\x07{\x02\x02\u0437\u0438\x07\xBA\x02\x02\u0438\u0439" +
		"\x05\x14\v\x02\u0439\u043A\x07Y\x02\x02\u043A\u043B\x05\n\x06\x02\u043B" +
		"\u043C\x07c\x02\x02\u043C\u043D\x05\f\x07\x02\u043D\u043E\x07\xBB\x02" +
		"\x02\u043E\u043F\x05b2\x02\u043F\u044B\x03\x02\x02\x02\u0440\u0441\x07" +
		"\x95\x02\x02\u0441\u0442\x07\xBA\x02\x02\u0442\u0443\x05\b\x05\x02\u0443" +
		"\u0444\x07Y\x02\x02\u0444\u0445\x05\n\x06\x02\u0445\u0446\x07c\x02\x02" +
		"\u0446\u0447\x05\f\x07\x02\u0447\u0448\x07\xBB\x02\x02\u0448\u0449\x05" +
		"b2\x02\u0449\u044B\x03\x02\x02\x02\u044A\u0436\x03\x02\x02\x02\u044A\u0440" +
		"\x03\x02\x02\x02\u044Be\x03\x02\x02\x02\u044C\u044D\x07\xBA\x02\x02\u044D" +
		"\u0452\x05h5\x02\u044E\u044F\x07\xBE\x02\x02\u044F\u0451\x05h5\x02\u0450" +
		"\u044E\x03\x02\x02\x02\u0451\u0454\x03\x02\x02\x02\u0452\u0450\x03\x02" +
		"\x02\x02\u0452\u0453\x03\x02\x02\x02\u0453\u0455\x03\x02\x02\x02\u0454" +
		"\u0452\x03\x02\x02\x02\u0455\u0456\x07\xBB\x02\x02\u0456\u0457\x07\x02" +
		"\x02\x03\u0457g\x03\x02\x02\x02\u0458\u0459\x05\b\x05\x02\u0459\u045C" +
		"\x05\x0E\b\x02\u045A\u045B\x07>\x02\x02\u045B\u045D\x05\b\x05\x02\u045C" +
		"\u045A\x03\x02\x02\x02\u045C\u045D\x03\x02\x02\x02\u045D\u045F\x03\x02" +
		"\x02\x02\u045E\u0460\x07\xB3\x02\x02\u045F\u045E\x03\x02\x02\x02\u045F" +
		"\u0460\x03\x02\x02\x02\u0460\u0463\x03\x02\x02\x02\u0461\u0462\x072\x02" +
		"\x02\u0462\u0464\x07\xB8\x02\x02\u0463\u0461\x03\x02\x02\x02\u0463\u0464" +
		"\x03\x02\x02\x02\u0464i\x03\x02\x02\x02\u0465\u0467\x07f\x02\x02\u0466" +
		"\u0468\x05L\'\x02\u0467\u0466\x03\x02\x02\x02\u0467\u0468\x03\x02\x02" +
		"\x02\u0468\u046A\x03\x02\x02\x02\u0469\u046B\x07h\x02\x02\u046A\u0469" +
		"\x03\x02\x02\x02\u046A\u046B\x03\x02\x02\x02\u046B\u046C\x03\x02\x02\x02" +
		"\u046C\u046E\x05l7\x02\u046D\u046F\x05\f\x07\x02\u046E\u046D\x03\x02\x02" +
		"\x02\u046E\u046F\x03\x02\x02\x02\u046F\u0473\x03\x02\x02\x02\u0470\u0472" +
		"\x05t;\x02\u0471\u0470\x03\x02\x02\x02\u0472\u0475\x03\x02\x02\x02\u0473" +
		"\u0471\x03\x02\x02\x02\u0473\u0474\x03\x02\x02\x02\u0474\u047A\x03\x02" +
		"\x02\x02\u0475\u0473\x03\x02\x02\x02\u0476\u047B\x052\x1A\x02\u0477\u047B" +
		"\x05\x82B\x02\u0478\u0479\x07I\x02\x02\u0479\u047B\x07\x98\x02\x02\u047A" +
		"\u0476\x03\x02\x02\x02\u047A\u0477\x03\x02\x02\x02\u047A\u0478\x03\x02" +
		"\x02\x02\u047B\u04C8\x03\x02\x02\x02\u047C\u047E\x07\x96\x02\x02\u047D" +
		"\u047F\x05L\'\x02\u047E\u047D\x03\x02\x02\x02\u047E\u047F\x03\x02\x02" +
		"\x02\u047F\u0480\x03\x02\x02\x02\u0480\u0481\x05l7\x02\u0481\u0482\x07" +
		"\x88\x02\x02\u0482\u0486\x05n8\x02\u0483\u0485\x05t;\x02\u0484\u0483\x03" +
		"\x02\x02\x02\u0485\u0488\x03\x02\x02\x02\u0486\u0484\x03\x02\x02\x02\u0486" +
		"\u0487\x03\x02\x02\x02\u0487\u048A\x03\x02\x02\x02\u0488\u0486\x03\x02" +
		"\x02\x02\u0489\u048B\x05V,\x02\u048A\u0489\x03\x02\x02\x02\u048A\u048B" +
		"\x03\x02\x02\x02\u048B\u048D\x03\x02\x02\x02\u048C\u048E\x05r:\x02\u048D" +
		"\u048C\x03\x02\x02\x02\u048D\u048E\x03\x02\x02\x02\u048E\u0490\x03\x02" +
		"\x02\x02\u048F\u0491\x05D#\x02\u0490\u048F\x03\x02\x02\x02\u0490\u0491" +
		"\x03\x02\x02\x02\u0491\u04C8\x03\x02\x02\x02\u0492\u0494\x07J\x02\x02" +
		"\u0493\u0495\x05L\'\x02\u0494\u0493\x03\x02\x02\x02\u0494\u0495\x03\x02" +
		"\x02\x02\u0495\u0497\x03\x02\x02\x02\u0496\u0498\x07[\x02\x02\u0497\u0496" +
		"\x03\x02\x02\x02\u0497\u0498\x03\x02\x02\x02\u0498\u0499\x03\x02\x02\x02" +
		"\u0499\u049D\x05l7\x02\u049A\u049C\x05t;\x02\u049B\u049A\x03\x02\x02\x02" +
		"\u049C\u049F\x03\x02\x02\x02\u049D\u049B\x03\x02\x02\x02\u049D\u049E\x03" +
		"\x02\x02\x02\u049E\u04A1\x03\x02\x02\x02\u049F\u049D\x03\x02\x02\x02\u04A0" +
		"\u04A2\x05V,\x02\u04A1\u04A0\x03\x02\x02\x02\u04A1\u04A2\x03\x02\x02\x02" +
		"\u04A2\u04A4\x03\x02\x02\x02\u04A3\u04A5\x05r:\x02\u04A4\u04A3\x03\x02" +
		"\x02\x02\u04A4\u04A5\x03\x02\x02\x02\u04A5\u04A7\x03\x02\x02\x02\u04A6" +
		"\u04A8\x05D#\x02\u04A7\u04A6\x03\x02\x02\x02\u04A7\u04A8\x03\x02\x02\x02" +
		"\u04A8\u04C8\x03\x02\x02\x02\u04A9\u04AB\x07m\x02\x02\u04AA\u04AC\x05" +
		"L\'\x02\u04AB\u04AA\x03\x02\x02\x02\u04AB\u04AC\x03\x02\x02\x02\u04AC" +
		"\u04AE\x03\x02\x02\x02\u04AD\u04AF\x07h\x02\x02\u04AE\u04AD\x03\x02\x02" +
		"\x02\u04AE\u04AF\x03\x02\x02\x02\u04AF\u04B0\x03\x02\x02\x02\u04B0\u04B5" +
		"\x05l7\x02\u04B1\u04B3\x072\x02\x02\u04B2\u04B1\x03\x02\x02\x02\u04B2" +
		"\u04B3\x03\x02\x02\x02\u04B3\u04B4\x03\x02\x02\x02\u04B4\u04B6\x05\b\x05" +
		"\x02\u04B5\u04B2\x03\x02\x02\x02\u04B5\u04B6\x03\x02\x02\x02\u04B6\u04B7" +
		"\x03\x02\x02\x02\u04B7\u04B8\x07+\x02\x02\u04B8\u04BA\x05X-\x02\u04B9" +
		"\u04BB\x05v<\x02\u04BA\u04B9\x03\x02\x02\x02\u04BB\u04BC\x03\x02\x02\x02" +
		"\u04BC\u04BA\x03\x02\x02\x02\u04BC\u04BD\x03\x02\x02\x02\u04BD\u04C1\x03" +
		"\x02\x02\x02\u04BE\u04C0\x05t;\x02\u04BF\u04BE\x03\x02\x02\x02\u04C0\u04C3" +
		"\x03\x02\x02\x02\u04C1\u04BF\x03\x02\x02\x02\u04C1\u04C2\x03\x02\x02\x02" +
		"\u04C2\u04C5\x03\x02\x02\x02\u04C3\u04C1\x03\x02\x02\x02\u04C4\u04C6\x05" +
		"D#\x02\u04C5\u04C4\x03\x02\x02\x02\u04C5\u04C6\x03\x02\x02\x02\u04C6\u04C8" +
		"\x03\x02\x02\x02\u04C7\u0465\x03\x02\x02\x02\u04C7\u047C\x03\x02\x02\x02" +
		"\u04C7\u0492\x03\x02\x02\x02\u04C7\u04A9\x03\x02\x02\x02\u04C8k\x03\x02" +
		"\x02\x02\u04C9\u04CC\x05\n\x06\x02\u04CA\u04CC\x07\xB7\x02\x02\u04CB\u04C9" +
		"\x03\x02\x02\x02\u04CB\u04CA\x03\x02\x02\x02\u04CC\u04CF\x03\x02\x02\x02" +
		"\u04CD\u04CE\x07\x9E\x02\x02\u04CE\u04D0\x05\x12\n\x02\u04CF\u04CD\x03" +
		"\x02\x02\x02\u04CF\u04D0\x03\x02\x02\x02\u04D0m\x03\x02\x02\x02\u04D1" +
		"\u04D6\x05p9\x02\u04D2\u04D3\x07\xBE\x02\x02\u04D3\u04D5\x05p9\x02\u04D4" +
		"\u04D2\x03\x02\x02\x02\u04D5\u04D8\x03\x02\x02\x02\u04D6\u04D4\x03\x02" +
		"\x02\x02\u04D6\u04D7\x03\x02\x02\x02\u04D7o\x03\x02\x02\x02\u04D8\u04D6" +
		"\x03\x02\x02\x02\u04D9\u04DA\x05\x14\v\x02\u04DAq\x03\x02\x02\x02\u04DB" +
		"\u04E0\x07\x9C\x02\x02\u04DC\u04DD\x07E\x02\x02\u04DD\u04DE\x07r\x02\x02" +
		"\u04DE\u04E1\x05|?\x02\u04DF\u04E1\x05\x14\v\x02\u04E0\u04DC\x03\x02\x02" +
		"\x02\u04E0\u04DF\x03\x02\x02\x02\u04E1s\x03\x02\x02\x02\u04E2\u04E3\x07" +
		"\r\x02\x02\u04E3\u04E9\x05N(\x02\u04E4\u04E5\x07h\x02\x02\u04E5\u04E7" +
		"\x05l7\x02\u04E6\u04E8\x05\f\x07\x02\u04E7\u04E6\x03\x02\x02\x02\u04E7" +
		"\u04E8\x03\x02\x02\x02\u04E8\u04EA\x03\x02\x02\x02\u04E9\u04E4\x03\x02" +
		"\x02\x02\u04E9\u04EA\x03\x02\x02\x02\u04EAu\x03\x02\x02\x02\u04EB\u04ED" +
		"\x07\x9B\x02\x02\u04EC\u04EE\x07p\x02\x02\u04ED\u04EC\x03\x02\x02\x02" +
		"\u04ED\u04EE\x03\x02\x02\x02\u04EE\u04EF\x03\x02\x02\x02\u04EF\u04F2\x07" +
		"\x07\x02\x02\u04F0\u04F1\x078\x02\x02\u04F1\u04F3\x07\xB8\x02\x02\u04F2" +
		"\u04F0\x03\x02\x02\x02\u04F2\u04F3\x03\x02\x02\x02\u04F3\u04F6\x03\x02" +
		"\x02\x02\u04F4\u04F5\x070\x02\x02\u04F5\u04F7\x05\x14\v\x02\u04F6\u04F4" +
		"\x03\x02\x02\x02\u04F6\u04F7\x03\x02\x02\x02\u04F7\u04F8\x03\x02\x02\x02" +
		"\u04F8\u0507\x07\x8C\x02\x02\u04F9\u04FA\x07\x96\x02\x02\u04FA\u04FB\x07" +
		"\x88\x02\x02\u04FB\u0508\x05n8\x02\u04FC\u0508\x07J\x02\x02\u04FD\u04FF" +
		"\x07f\x02\x02\u04FE\u0500\x05\f\x07\x02\u04FF\u04FE\x03\x02\x02\x02\u04FF" +
		"\u0500\x03\x02\x02\x02\u0500\u0505\x03\x02\x02\x02\u0501\u0502\x07\x98" +
		"\x02\x02\u0502\u0506\x05T+\x02\u0503\u0504\x07I\x02\x02\u0504\u0506\x07" +
		"\x98\x02\x02\u0505\u0501\x03\x02\x02\x02\u0505\u0503\x03\x02\x02\x02\u0506" +
		"\u0508\x03\x02\x02\x02\u0507\u04F9\x03\x02\x02\x02\u0507\u04FC\x03\x02" +
		"\x02\x02\u0507\u04FD\x03\x02\x02\x02\u0508w\x03\x02\x02\x02\u0509\u050B" +
		"\x07\xB7\x02\x02\u050A\u050C\x072\x02\x02\u050B\u050A\x03\x02\x02\x02" +
		"\u050B\u050C\x03\x02\x02\x02\u050C\u0514\x03\x02\x02\x02\u050D\u050E\x07" +
		"\x8A\x02\x02\u050E\u0515\x05\xA8U\x02\u050F\u0512\x05\x0E\b\x02\u0510" +
		"\u0511\x07\xC4\x02\x02\u0511\u0513\x05\x14\v\x02\u0512\u0510\x03\x02\x02" +
		"\x02\u0512\u0513\x03\x02\x02\x02\u0513\u0515\x03\x02\x02\x02\u0514\u050D" +
		"\x03\x02\x02\x02\u0514\u050F\x03\x02\x02\x02\u0515y\x03\x02\x02\x02\u0516" +
		"\u051A\x07F\x02\x02\u0517\u0519\x05\b\x05\x02\u0518\u0517\x03\x02\x02" +
		"\x02\u0519\u051C\x03\x02\x02\x02\u051A\u0518\x03\x02\x02\x02\u051A\u051B" +
		"\x03\x02\x02\x02\u051B\u051D\x03\x02\x02\x02\u051C\u051A\x03\x02\x02\x02" +
		"\u051D\u051E\x07Y\x02\x02\u051E\u051F\x052\x1A\x02\u051F{\x03\x02\x02" +
		"\x02\u0520\u0522\x05\b\x05\x02\u0521\u0523\x05\b\x05\x02\u0522\u0521\x03" +
		"\x02\x02\x02\u0522\u0523\x03\x02\x02\x02\u0523\u0526\x03\x02\x02\x02\u0524" +
		"\u0526\x07\xB7\x02\x02\u0525\u0520\x03\x02\x02\x02\u0525\u0524\x03\x02" +
		"\x02\x02\u0526}\x03\x02\x02\x02\u0527\u052B\x05\b\x05\x02\u0528\u052B" +
		"\x07\x90\x02\x02\u0529\u052B\x07\x8F\x02\x02\u052A\u0527\x03\x02\x02\x02" +
		"\u052A\u0528\x03\x02\x02\x02\u052A\u0529\x03\x02\x02\x02\u052B\x7F\x03" +
		"\x02\x02\x02\u052C\u0535\x05\n\x06\x02\u052D\u0535\x07s\x02\x02\u052E" +
		"\u0535\x07\xB7\x02\x02\u052F\u0535\x07\xC7\x02\x02\u0530\u0535\x07\xB5" +
		"\x02\x02\u0531\u0535\x07\xB3\x02\x02\u0532\u0535\x07\xB4\x02\x02\u0533" +
		"\u0535\x07\xBE\x02\x02\u0534\u052C\x03\x02\x02\x02\u0534\u052D\x03\x02" +
		"\x02\x02\u0534\u052E\x03\x02\x02\x02\u0534\u052F\x03\x02\x02\x02\u0534" +
		"\u0530\x03\x02\x02\x02\u0534\u0531\x03\x02\x02\x02\u0534\u0532\x03\x02" +
		"\x02\x02\u0534\u0533\x03\x02\x02\x02\u0535\x81\x03\x02\x02\x02\u0536\u0556" +
		"\t\x1C\x02\x02\u0537\u0538\x07\xBA\x02\x02\u0538\u0539\x05\x16\f\x02\u0539" +
		"\u053E\x07\xBB\x02\x02\u053A\u053B\x072\x02\x02\u053B\u053C\x07\xB8\x02" +
		"\x02\u053C\u053D\x07\xC4\x02\x02\u053D\u053F\x07\xB3\x02\x02\u053E\u053A" +
		"\x03\x02\x02\x02\u053E\u053F\x03\x02\x02\x02\u053F\u0542\x03\x02\x02\x02" +
		"\u0540\u0541\x07\xB8\x02\x02\u0541\u0543\x05\n\x06\x02\u0542\u0540\x03" +
		"\x02\x02\x02\u0542\u0543\x03\x02\x02\x02\u0543\u0557\x03\x02\x02\x02\u0544" +
		"\u0545\x07\xB7\x02\x02\u0545\u0547\x07\xC4\x02\x02\u0546\u0544\x03\x02" +
		"\x02\x02\u0546\u0547\x03\x02\x02\x02\u0547\u054A\x03\x02\x02\x02\u0548" +
		"\u054B\x05\n\x06\x02\u0549\u054B\x07\xB7\x02\x02\u054A\u0548\x03\x02\x02" +
		"\x02\u054A\u0549\x03\x02\x02\x02\u054B\u0554\x03\x02\x02\x02\u054C\u0551" +
		"\x05\x84C\x02\u054D\u054E\x07\xBE\x02\x02\u054E\u0550\x05\x84C\x02\u054F" +
		"\u054D\x03\x02\x02\x02\u0550\u0553\x03\x02\x02\x02\u0551\u054F\x03\x02" +
		"\x02\x02\u0551\u0552\x03\x02\x02\x02\u0552\u0555\x03\x02\x02\x02\u0553" +
		"\u0551\x03\x02\x02\x02\u0554\u054C\x03\x02\x02\x02\u0554\u0555\x03\x02" +
		"\x02\x02\u0555\u0557\x03\x02\x02\x02\u0556\u0537\x03\x02\x02\x02\u0556" +
		"\u0546\x03\x02\x02\x02\u0557\u0561\x03\x02\x02\x02\u0558\u0559\x07\x9E" +
		"\x02\x02\u0559\u055E\x05\x86D\x02\u055A\u055B\x07\xBE\x02\x02\u055B\u055D" +
		"\x05\x86D\x02\u055C\u055A\x03\x02\x02\x02\u055D\u0560\x03\x02\x02\x02" +
		"\u055E\u055C\x03\x02\x02\x02\u055E\u055F\x03\x02\x02\x02\u055F\u0562\x03" +
		"\x02\x02\x02\u0560\u055E\x03\x02\x02\x02\u0561\u0558\x03\x02\x02\x02\u0561" +
		"\u0562\x03\x02\x02\x02\u0562\x83\x03\x02\x02\x02\u0563\u0564\x07\xB7\x02" +
		"\x02\u0564\u0566\x07\xC4\x02\x02\u0565\u0563\x03\x02\x02\x02\u0565\u0566" +
		"\x03\x02\x02\x02\u0566\u056D\x03\x02\x02\x02\u0567\u0569\t\x1D\x02\x02" +
		"\u0568\u0567\x03\x02\x02\x02\u0568\u0569\x03\x02\x02\x02\u0569\u056A\x03" +
		"\x02\x02\x02\u056A\u056E\x05\x1E\x10\x02\u056B\u056E\x07\xB7\x02\x02\u056C" +
		"\u056E\x05\b\x05\x02\u056D\u0568\x03\x02\x02\x02\u056D\u056B\x03\x02\x02" +
		"\x02\u056D\u056C\x03\x02\x02\x02\u056E\u0570\x03\x02\x02\x02\u056F\u0571" +
		"\t\x1E\x02\x02\u0570\u056F\x03\x02\x02\x02\u0570\u0571\x03\x02\x02\x02" +
		"\u0571\x85\x03\x02\x02\x02\u0572\u0574\x07\xB8\x02\x02\u0573\u0572\x03" +
		"\x02\x02\x02\u0574\u0575\x03\x02\x02\x02\u0575\u0573\x03\x02\x02\x02\u0575" +
		"\u0576\x03\x02\x02\x02\u0576\u0578\x03\x02\x02\x02\u0577\u0579\x05\x12" +
		"\n\x02\u0578\u0577\x03\x02\x02\x02\u0578\u0579\x03\x02\x02\x02\u0579\x87" +
		"\x03\x02\x02\x02\u057A\u057B\t\x1F\x02\x02\u057B\u0582\x05\n\x06\x02\u057C" +
		"\u057E\x07\xBA\x02\x02\u057D\u057F\x05\x8CG\x02\u057E\u057D\x03\x02\x02" +
		"\x02\u057E\u057F\x03\x02\x02\x02\u057F\u0580\x03\x02\x02\x02\u0580\u0583" +
		"\x07\xBB\x02\x02\u0581\u0583\x05\x8CG\x02\u0582\u057C\x03\x02\x02\x02" +
		"\u0582\u0581\x03\x02\x02\x02\u0582\u0583\x03\x02\x02\x02\u0583\u0585\x03" +
		"\x02\x02\x02\u0584\u0586\x05\x90I\x02\u0585\u0584\x03\x02\x02\x02\u0585" +
		"\u0586\x03\x02\x02\x02\u0586\u0589\x03\x02\x02\x02\u0587\u0588\x07Y\x02" +
		"\x02\u0588\u058A\x07\xB8\x02\x02\u0589\u0587\x03\x02\x02\x02\u0589\u058A" +
		"\x03\x02\x02\x02\u058A\u058B\x03\x02\x02\x02\u058B\u058D\x072\x02\x02" +
		"\u058C\u058E\x05\x94K\x02\u058D\u058C\x03\x02\x02\x02\u058D\u058E\x03" +
		"\x02\x02\x02\u058E\x89\x03\x02\x02\x02\u058F\u0590\x07]\x02\x02\u0590" +
		"\u0591\x05\n\x06\x02\u0591\u0593\x07\xBA\x02\x02\u0592\u0594\x05\x8CG" +
		"\x02\u0593\u0592\x03\x02\x02\x02\u0593\u0594\x03\x02\x02";
	private static readonly _serializedATNSegment3: string =
		"\x02\u0594\u0595\x03\x02\x02\x02\u0595\u0596\x07\xBB\x02\x02\u0596\u05B7" +
		"\x07\x13\x02\x02\u0597\u0599\x07\x8A\x02\x02\u0598\u059A\x05\x90I\x02" +
		"\u0599\u0598\x03\x02\x02\x02\u0599\u059A\x03\x02\x02\x02\u059A\u059C\x03" +
		"\x02\x02\x02\u059B\u059D\x072\x02\x02\u059C\u059B\x03\x02\x02\x02\u059C" +
		"\u059D\x03\x02\x02\x02\u059D\u059E\x03\x02\x02\x02\u059E\u05A4\x07\x82" +
		"\x02\x02\u059F\u05A5\x052\x1A\x02\u05A0\u05A1\x07\xBA\x02\x02\u05A1\u05A2" +
		"\x052\x1A\x02\u05A2\u05A3\x07\xBB\x02\x02\u05A3\u05A5\x03\x02\x02\x02" +
		"\u05A4\u059F\x03\x02\x02\x02\u05A4\u05A0\x03\x02\x02\x02\u05A5\u05B8\x03" +
		"\x02\x02\x02\u05A6\u05A8\x07\xB7\x02\x02\u05A7\u05A6\x03\x02\x02\x02\u05A7" +
		"\u05A8\x03\x02\x02\x02\u05A8\u05A9\x03\x02\x02\x02\u05A9\u05AA\x07\x8A" +
		"\x02\x02\u05AA\u05AD\x05\xA8U\x02\u05AB\u05AD\x05\x0E\b\x02\u05AC\u05A7" +
		"\x03\x02\x02\x02\u05AC\u05AB\x03\x02\x02\x02\u05AD\u05AF\x03\x02\x02\x02" +
		"\u05AE\u05B0\x05\x90I\x02\u05AF\u05AE\x03\x02\x02\x02\u05AF\u05B0\x03" +
		"\x02\x02\x02\u05B0\u05B2\x03\x02\x02\x02\u05B1\u05B3\x072\x02\x02\u05B2" +
		"\u05B1\x03\x02\x02\x02\u05B2\u05B3\x03\x02\x02\x02\u05B3\u05B5\x03\x02" +
		"\x02\x02\u05B4\u05B6\x05\x94K\x02\u05B5\u05B4\x03\x02\x02\x02\u05B5\u05B6" +
		"\x03\x02\x02\x02\u05B6\u05B8\x03\x02\x02\x02\u05B7\u0597\x03\x02\x02\x02" +
		"\u05B7\u05AC\x03\x02\x02\x02\u05B8\x8B\x03\x02\x02\x02\u05B9\u05BE\x05" +
		"\x8EH\x02\u05BA\u05BB\x07\xBE\x02\x02\u05BB\u05BD\x05\x8EH\x02\u05BC\u05BA" +
		"\x03\x02\x02\x02\u05BD\u05C0\x03\x02\x02\x02\u05BE\u05BC\x03\x02\x02\x02" +
		"\u05BE\u05BF\x03\x02\x02\x02\u05BF\x8D\x03\x02\x02\x02\u05C0\u05BE\x03" +
		"\x02\x02\x02\u05C1\u05C3\x07\xB7\x02\x02\u05C2\u05C4\x072\x02\x02\u05C3" +
		"\u05C2\x03\x02\x02\x02\u05C3\u05C4\x03\x02\x02\x02\u05C4\u05C5\x03\x02" +
		"\x02\x02\u05C5\u05CA\x05\x0E\b\x02\u05C6\u05C8\x07p\x02\x02\u05C7\u05C6" +
		"\x03\x02\x02\x02\u05C7\u05C8\x03\x02\x02\x02\u05C8\u05C9\x03\x02\x02\x02" +
		"\u05C9\u05CB\x07q\x02\x02\u05CA\u05C7\x03\x02\x02\x02\u05CA\u05CB\x03" +
		"\x02\x02\x02\u05CB\u05D4\x03\x02\x02\x02\u05CC\u05D2\x07\xC4\x02\x02\u05CD" +
		"\u05CF\t\x1D\x02\x02\u05CE\u05CD\x03\x02\x02\x02\u05CE\u05CF\x03\x02\x02" +
		"\x02\u05CF\u05D0\x03\x02\x02\x02\u05D0\u05D3\x05\x1E\x10\x02\u05D1\u05D3" +
		"\x05\b\x05\x02\u05D2\u05CE\x03\x02\x02\x02\u05D2\u05D1\x03\x02\x02\x02" +
		"\u05D3\u05D5\x03\x02\x02\x02\u05D4\u05CC\x03\x02\x02\x02\u05D4\u05D5\x03" +
		"\x02\x02\x02\u05D5\u05D9\x03\x02\x02\x02\u05D6\u05D8\t \x02\x02\u05D7" +
		"\u05D6\x03\x02\x02\x02\u05D8\u05DB\x03\x02\x02\x02\u05D9\u05D7\x03\x02" +
		"\x02\x02\u05D9\u05DA\x03\x02\x02\x02\u05DA\x8F\x03\x02\x02\x02\u05DB\u05D9" +
		"\x03\x02\x02\x02\u05DC\u05DD\x07\x9E\x02\x02\u05DD\u05E2\x05\x92J\x02" +
		"\u05DE\u05DF\x07\xBE\x02\x02\u05DF\u05E1\x05\x92J\x02\u05E0\u05DE\x03" +
		"\x02\x02\x02\u05E1\u05E4\x03\x02\x02\x02\u05E2\u05E0\x03\x02\x02\x02\u05E2" +
		"\u05E3\x03\x02\x02\x02\u05E3\x91\x03\x02\x02\x02\u05E4\u05E2\x03\x02\x02" +
		"\x02\u05E5\u05E6\t\x1C\x02\x02\u05E6\u05E9\x072\x02\x02\u05E7\u05EA\x05" +
		"\b\x05\x02\u05E8\u05EA\x07\xB3\x02\x02\u05E9\u05E7\x03\x02\x02\x02\u05E9" +
		"\u05E8\x03\x02\x02\x02\u05EA\u05F9\x03\x02\x02\x02\u05EB\u05EC\x07\x13" +
		"\x02\x02\u05EC\u05EF\x07q\x02\x02\u05ED\u05EF\x07\xB8\x02\x02\u05EE\u05EB" +
		"\x03\x02\x02\x02\u05EE\u05ED\x03\x02\x02\x02\u05EF\u05F0\x03\x02\x02\x02" +
		"\u05F0\u05F1\x07s\x02\x02\u05F1\u05F2\x07q\x02\x02\u05F2\u05F9\x07\xB8" +
		"\x02\x02\u05F3\u05F6\x07\xB8\x02\x02\u05F4\u05F5\x07\xC4\x02\x02\u05F5" +
		"\u05F7\t!\x02\x02\u05F6\u05F4\x03\x02\x02\x02\u05F6\u05F7\x03\x02\x02" +
		"\x02\u05F7\u05F9\x03\x02\x02\x02\u05F8\u05E5\x03\x02\x02\x02\u05F8\u05EE" +
		"\x03\x02\x02\x02\u05F8\u05F3\x03\x02\x02\x02\u05F9\x93\x03\x02\x02\x02" +
		"\u05FA\u05FB\x07W\x02\x02\u05FB\u05FC\x07\xB8\x02\x02\u05FC\u05FD\x05" +
		"\n\x06\x02\u05FD\x95\x03\x02\x02\x02\u05FE\u05FF\x07\x91\x02\x02\u05FF" +
		"\u0600\x05\n\x06\x02\u0600\u0604\x07s\x02\x02\u0601\u0605\x05\n\x06\x02" +
		"\u0602\u0603\x07.\x02\x02\u0603\u0605\x07\xB8\x02\x02\u0604\u0601\x03" +
		"\x02\x02\x02\u0604\u0602\x03\x02\x02\x02\u0605\u0607\x03\x02\x02\x02\u0606" +
		"\u0608\x05\x90I\x02\u0607\u0606\x03\x02\x02\x02\u0607\u0608\x03\x02\x02" +
		"\x02\u0608\u060E\x03\x02\x02\x02\u0609\u060F\x07Y\x02\x02\u060A\u060C" +
		"\x07\xB8\x02\x02\u060B\u060D\x07r\x02\x02\u060C\u060B\x03\x02\x02\x02" +
		"\u060C\u060D\x03\x02\x02\x02\u060D\u060F\x03\x02\x02\x02\u060E\u0609\x03" +
		"\x02\x02\x02\u060E\u060A\x03\x02\x02\x02\u060F\u0610\x03\x02\x02\x02\u0610" +
		"\u0615\x05\x98M\x02\u0611\u0612\x07\xBE\x02\x02\u0612\u0614\x05\x98M\x02" +
		"\u0613\u0611\x03\x02\x02\x02\u0614\u0617\x03\x02\x02\x02\u0615\u0613\x03" +
		"\x02\x02\x02\u0615\u0616\x03\x02\x02\x02\u0616\u061A\x03\x02\x02\x02\u0617" +
		"\u0615\x03\x02\x02\x02\u0618\u0619\x07\x9E\x02\x02\u0619\u061B\x07\xB8" +
		"\x02\x02\u061A\u0618\x03\x02\x02\x02\u061A\u061B\x03\x02\x02\x02\u061B" +
		"\u061D\x03\x02\x02\x02\u061C\u061E\x07\xA4\x02\x02\u061D\u061C\x03\x02" +
		"\x02\x02\u061D\u061E\x03\x02\x02\x02\u061E\u061F\x03\x02\x02\x02\u061F" +
		"\u0621\x072\x02\x02\u0620\u0622\x05\x94K\x02\u0621\u0620\x03\x02\x02\x02" +
		"\u0621\u0622\x03\x02\x02\x02\u0622\x97\x03\x02\x02\x02\u0623\u0624\t\"" +
		"\x02\x02\u0624\x99\x03\x02\x02\x02\u0625\u0626\x07\x99\x02\x02\u0626\u0628" +
		"\x05\n\x06\x02\u0627\u0629\x05\f\x07\x02\u0628\u0627\x03\x02\x02\x02\u0628" +
		"\u0629\x03\x02\x02\x02\u0629\u062B\x03\x02\x02\x02\u062A\u062C\x05\x90" +
		"I\x02\u062B\u062A\x03\x02\x02\x02\u062B\u062C\x03\x02\x02\x02\u062C\u062D" +
		"\x03\x02\x02\x02\u062D\u062E\x072\x02\x02\u062E\u0632\x052\x1A\x02\u062F" +
		"\u0630\x07\x9E\x02\x02\u0630\u0631\x07;\x02\x02\u0631\u0633\x07u\x02\x02" +
		"\u0632\u062F\x03\x02\x02\x02\u0632\u0633\x03\x02\x02\x02\u0633\x9B\x03" +
		"\x02\x02\x02\u0634\u0635\x07C\x02\x02\u0635\u0636\x07\x8A\x02\x02\u0636" +
		"\u0637\x05\n\x06\x02\u0637\u063B\x05\xA8U\x02\u0638\u063A\x05\xA6T\x02" +
		"\u0639\u0638\x03\x02\x02\x02\u063A\u063D\x03\x02\x02\x02\u063B\u0639\x03" +
		"\x02\x02\x02\u063B\u063C\x03\x02\x02\x02\u063C\u06DF\x03\x02\x02\x02\u063D" +
		"\u063B\x03\x02\x02\x02\u063E\u063F\x07/\x02\x02\u063F\u0640\x07\x8A\x02" +
		"\x02\u0640\u0643\x05\n\x06\x02\u0641\u0642\x07\x9E\x02\x02\u0642\u0644" +
		"\t#\x02\x02\u0643\u0641\x03\x02\x02\x02\u0643\u0644\x03\x02\x02\x02\u0644" +
		"\u0645\x03\x02\x02\x02\u0645\u0646\x05\xC2b\x02\u0646\u06DF\x03\x02\x02" +
		"\x02\u0647\u064B\x07C\x02\x02\u0648\u064A\x05\xBC_\x02\u0649\u0648\x03" +
		"\x02\x02\x02\u064A\u064D\x03\x02\x02\x02\u064B\u0649\x03\x02\x02\x02\u064B" +
		"\u064C\x03\x02\x02\x02\u064C\u064E\x03\x02\x02\x02\u064D\u064B\x03\x02" +
		"\x02\x02\u064E\u064F\x07d\x02\x02\u064F\u0650\x05\b\x05\x02\u0650\u0651" +
		"\x07s\x02\x02\u0651\u0652\x05\n\x06\x02\u0652\u0653\x05\xC0a\x02\u0653" +
		"\u06DF\x03\x02\x02\x02\u0654\u0655\t$\x02\x02\u0655\u0656\x07\x16\x02" +
		"\x02\u0656\u0659\x05\n\x06\x02\u0657\u0658\x072\x02\x02\u0658\u065A\x05" +
		"\x0E\b\x02\u0659\u0657\x03\x02\x02\x02\u0659\u065A\x03\x02\x02\x02\u065A" +
		"\u065E\x03\x02\x02\x02\u065B\u065D\x05\xA4S\x02\u065C\u065B\x03\x02\x02" +
		"\x02\u065D\u0660\x03\x02\x02\x02\u065E\u065C\x03\x02\x02\x02\u065E\u065F" +
		"\x03\x02\x02\x02\u065F\u06DF\x03\x02\x02\x02\u0660\u065E\x03\x02\x02\x02" +
		"\u0661\u0662\x07C\x02\x02\u0662\u066A\x07\x86\x02\x02\u0663\u0666\x05" +
		"\b\x05\x02\u0664\u0665\x074\x02\x02\u0665\u0667\x05\b\x05\x02\u0666\u0664" +
		"\x03\x02\x02\x02\u0666\u0667\x03\x02\x02\x02\u0667\u066B\x03\x02\x02\x02" +
		"\u0668\u0669\x074\x02\x02\u0669\u066B\x05\b\x05\x02\u066A\u0663\x03\x02" +
		"\x02\x02\u066A\u0668\x03\x02\x02\x02\u066B\u06DF\x03\x02\x02\x02\u066C" +
		"\u066D\x07C\x02\x02\u066D\u066E\x07\x17\x02\x02\u066E\u066F\x05\n\x06" +
		"\x02\u066F\u0670\x07Y\x02\x02\u0670\u0671\x05\n\x06\x02\u0671\u06DF\x03" +
		"\x02\x02\x02\u0672\u0673\x07C\x02\x02\u0673\u0674\x07\x19\x02\x02\u0674" +
		"\u0686\x05\n\x06\x02\u0675\u0676\x07[\x02\x02\u0676\u067B\x05\x0E\b\x02" +
		"\u0677\u0679\x07p\x02\x02\u0678\u0677\x03\x02\x02\x02\u0678\u0679\x03" +
		"\x02\x02\x02\u0679\u067A\x03\x02\x02\x02\u067A\u067C\x07q\x02\x02\u067B" +
		"\u0678\x03\x02\x02\x02\u067B\u067C\x03\x02\x02\x02\u067C\u0687\x03\x02" +
		"\x02\x02\u067D\u067E\x072\x02\x02\u067E\u067F\x07\x8A\x02\x02\u067F\u0683" +
		"\x05\xA8U\x02\u0680\u0682\x05\xA6T\x02\u0681\u0680\x03\x02\x02\x02\u0682" +
		"\u0685\x03\x02\x02\x02\u0683\u0681\x03\x02\x02\x02\u0683\u0684\x03\x02" +
		"\x02\x02\u0684\u0687\x03\x02\x02\x02\u0685\u0683\x03\x02\x02\x02\u0686" +
		"\u0675\x03\x02\x02\x02\u0686\u067D\x03\x02\x02\x02\u0687\u06DF\x03\x02" +
		"\x02\x02\u0688\u0689\x07O\x02\x02\u0689\u068C\x05\x9EP\x02\u068A\u068B" +
		"\x07b\x02\x02\u068B\u068D\x07V\x02\x02\u068C\u068A\x03\x02\x02\x02\u068C" +
		"\u068D\x03\x02\x02\x02\u068D\u068E\x03\x02\x02\x02\u068E\u0693\x05\xA0" +
		"Q\x02\u068F\u0690\x07\xBE\x02\x02\u0690\u0692\x05\xA0Q\x02\u0691\u068F" +
		"\x03\x02\x02\x02\u0692\u0695\x03\x02\x02\x02\u0693\u0691\x03\x02\x02\x02" +
		"\u0693\u0694\x03\x02\x02\x02\u0694\u0698\x03\x02\x02\x02\u0695\u0693\x03" +
		"\x02\x02\x02\u0696\u0697\x07\x9E\x02\x02\u0697\u0699\x05\x12\n\x02\u0698" +
		"\u0696\x03\x02\x02\x02\u0698\u0699\x03\x02\x02\x02\u0699\u06DF\x03\x02" +
		"\x02\x02\u069A\u069B\x07\x92\x02\x02\u069B\u069C\x07\x8A\x02\x02\u069C" +
		"\u069F\x05\n\x06\x02\u069D\u069E\x07\x9E\x02\x02\u069E\u06A0\x05\x12\n" +
		"\x02\u069F\u069D\x03\x02\x02\x02\u069F\u06A0\x03\x02\x02\x02\u06A0\u06DF" +
		"\x03\x02\x02\x02\u06A1\u06A2\t%\x02\x02\u06A2\u06A7\x05\xA2R\x02\u06A3" +
		"\u06A4\x07\xBE\x02\x02\u06A4\u06A6\x05\xA2R\x02\u06A5\u06A3\x03\x02\x02" +
		"\x02\u06A6\u06A9\x03\x02\x02\x02\u06A7\u06A5\x03\x02\x02\x02\u06A7\u06A8" +
		"\x03\x02\x02\x02\u06A8\u06B6\x03\x02\x02\x02\u06A9\u06A7\x03\x02\x02\x02" +
		"\u06AA\u06B0\x07s\x02\x02\u06AB\u06AE\x05\b\x05\x02\u06AC\u06AE\x07\x86" +
		"\x02\x02\u06AD\u06AB\x03\x02\x02\x02\u06AD\u06AC\x03\x02\x02\x02\u06AE" +
		"\u06AF\x03\x02\x02\x02\u06AF\u06B1\x07\xC0\x02\x02\u06B0\u06AD\x03\x02" +
		"\x02\x02\u06B0\u06B1\x03\x02\x02\x02\u06B1\u06B2\x03\x02\x02\x02\u06B2" +
		"\u06B4\x05\n\x06\x02\u06B3\u06B5\x05\f\x07\x02\u06B4\u06B3\x03\x02\x02" +
		"\x02\u06B4\u06B5\x03\x02\x02\x02\u06B5\u06B7\x03\x02\x02\x02\u06B6\u06AA" +
		"\x03\x02\x02\x02\u06B6\u06B7\x03\x02\x02\x02\u06B7\u06B8\x03\x02\x02\x02" +
		"\u06B8\u06B9\t&\x02\x02\u06B9\u06BE\x05\b\x05\x02\u06BA\u06BB\x07\xBE" +
		"\x02\x02\u06BB\u06BD\x05\b\x05\x02\u06BC\u06BA\x03\x02\x02\x02\u06BD\u06C0" +
		"\x03\x02\x02\x02\u06BE\u06BC\x03\x02\x02\x02\u06BE\u06BF\x03\x02\x02\x02" +
		"\u06BF\u06C5\x03\x02\x02\x02\u06C0\u06BE\x03\x02\x02\x02\u06C1\u06C2\x07" +
		"\x9E\x02\x02\u06C2\u06C3\x07_\x02\x02\u06C3\u06C6\x07u\x02\x02\u06C4\u06C6" +
		"\x079\x02\x02\u06C5\u06C1\x03\x02\x02\x02\u06C5\u06C4\x03\x02\x02\x02" +
		"\u06C5\u06C6\x03\x02\x02\x02\u06C6\u06C9\x03\x02\x02\x02\u06C7\u06C8\x07" +
		"2\x02\x02\u06C8\u06CA\x05\b\x05\x02\u06C9\u06C7\x03\x02\x02\x02\u06C9" +
		"\u06CA\x03\x02\x02\x02\u06CA\u06DF\x03\x02\x02\x02\u06CB\u06CC\t\'\x02" +
		"\x02\u06CC\u06D6\x07\x91\x02\x02\u06CD\u06D7\x07.\x02\x02\u06CE\u06D3" +
		"\x05\n\x06\x02\u06CF\u06D0\x07\xBE\x02\x02\u06D0\u06D2\x05\n\x06\x02\u06D1" +
		"\u06CF\x03\x02\x02\x02\u06D2\u06D5\x03\x02\x02\x02\u06D3\u06D1\x03\x02" +
		"\x02\x02\u06D3\u06D4\x03\x02\x02\x02\u06D4\u06D7\x03\x02\x02\x02\u06D5" +
		"\u06D3\x03\x02\x02\x02\u06D6\u06CD\x03\x02\x02\x02\u06D6\u06CE\x03\x02" +
		"\x02\x02\u06D7\u06D8\x03\x02\x02\x02\u06D8\u06DC\x07s\x02\x02\u06D9\u06DD" +
		"\x05\n\x06\x02\u06DA\u06DB\x07.\x02\x02\u06DB\u06DD\x07\xB8\x02\x02\u06DC" +
		"\u06D9\x03\x02\x02\x02\u06DC\u06DA\x03\x02\x02\x02\u06DD\u06DF\x03\x02" +
		"\x02\x02\u06DE\u0634\x03\x02\x02\x02\u06DE\u063E\x03\x02\x02\x02\u06DE" +
		"\u0647\x03\x02\x02\x02\u06DE\u0654\x03\x02\x02\x02\u06DE\u0661\x03\x02" +
		"\x02\x02\u06DE\u066C\x03\x02\x02\x02\u06DE\u0672\x03\x02\x02\x02\u06DE" +
		"\u0688\x03\x02\x02\x02\u06DE\u069A\x03\x02\x02\x02\u06DE\u06A1\x03\x02" +
		"\x02\x02\u06DE\u06CB\x03\x02\x02\x02\u06DF\x9D\x03\x02\x02\x02\u06E0\u06E1" +
		"\t(\x02\x02\u06E1\x9F\x03\x02\x02\x02\u06E2\u06E9\x05\n\x06\x02\u06E3" +
		"\u06E7\x07s\x02\x02\u06E4\u06E8\x05\n\x06\x02\u06E5\u06E6\x07.\x02\x02" +
		"\u06E6\u06E8\x07\xB8\x02\x02\u06E7\u06E4\x03\x02\x02\x02\u06E7\u06E5\x03" +
		"\x02\x02\x02\u06E8\u06EA\x03\x02\x02\x02\u06E9\u06E3\x03\x02\x02\x02\u06E9" +
		"\u06EA\x03\x02\x02\x02\u06EA\xA1\x03\x02\x02\x02\u06EB\u06ED\n)\x02\x02" +
		"\u06EC\u06EB\x03\x02\x02\x02\u06ED\u06EE\x03\x02\x02\x02\u06EE\u06EC\x03" +
		"\x02\x02\x02\u06EE\u06EF\x03\x02\x02\x02\u06EF\u06F1\x03\x02\x02\x02\u06F0" +
		"\u06F2\x05\f\x07\x02\u06F1\u06F0\x03\x02\x02\x02\u06F1\u06F2\x03\x02\x02" +
		"\x02\u06F2\xA3\x03\x02\x02\x02\u06F3\u06F9\x05\b\x05\x02\u06F4\u06F9\x07" +
		"\xB5\x02\x02\u06F5\u06F9\x07\xC7\x02\x02\u06F6\u06F9\x07\x9E\x02\x02\u06F7" +
		"\u06F9\x078\x02\x02\u06F8\u06F3\x03\x02\x02\x02\u06F8\u06F4\x03\x02\x02" +
		"\x02\u06F8\u06F5\x03\x02\x02\x02\u06F8\u06F6\x03\x02\x02\x02\u06F8\u06F7" +
		"\x03\x02\x02\x02\u06F9\xA5\x03\x02\x02\x02\u06FA\u06FD\x07s\x02\x02\u06FB" +
		"\u06FE\x05\b\x05\x02\u06FC\u06FE\x07|\x02\x02\u06FD\u06FB\x03\x02\x02" +
		"\x02\u06FD\u06FC\x03\x02\x02\x02\u06FE\u0700\x03\x02\x02\x02\u06FF\u0701" +
		"\x05\x12\n\x02\u0700\u06FF\x03\x02\x02\x02\u0700\u0701\x03\x02\x02\x02" +
		"\u0701\u070F\x03\x02\x02\x02\u0702\u0705\x07\xB8\x02\x02\u0703\u0706\x05" +
		"\b\x05\x02\u0704\u0706\x07|\x02\x02\u0705\u0703\x03\x02\x02\x02\u0705" +
		"\u0704\x03\x02\x02\x02\u0706\u070F\x03\x02\x02\x02\u0707\u070C\x07\x9E" +
		"\x02\x02\u0708\u070D\x05\x12\n\x02\u0709\u070A\x07\xB8\x02\x02\u070A\u070B" +
		"\x07\xC4\x02\x02\u070B\u070D\x07\xB5\x02\x02\u070C\u0708\x03\x02\x02\x02" +
		"\u070C\u0709\x03\x02\x02\x02\u070D\u070F\x03\x02\x02\x02\u070E\u06FA\x03" +
		"\x02\x02\x02\u070E\u0702\x03\x02\x02\x02\u070E\u0707\x03\x02\x02\x02\u070F" +
		"\xA7\x03\x02\x02\x02\u0710\u0711\x07\xBA\x02\x02\u0711\u0718\x05\xAAV" +
		"\x02\u0712\u0714\x07\xBE\x02\x02\u0713\u0715\x05\xAAV\x02\u0714\u0713" +
		"\x03\x02\x02\x02\u0714\u0715\x03\x02\x02\x02\u0715\u0717\x03\x02\x02\x02" +
		"\u0716\u0712\x03\x02\x02\x02\u0717\u071A\x03\x02\x02\x02\u0718\u0716\x03" +
		"\x02\x02\x02\u0718\u0719\x03\x02\x02\x02\u0719\u071B\x03\x02\x02\x02\u071A" +
		"\u0718\x03\x02\x02\x02\u071B\u071C\x07\xBB\x02\x02\u071C\xA9\x03\x02\x02" +
		"\x02\u071D\u0728\x05\xACW\x02\u071E\u0720\x05\xB0Y\x02\u071F\u071E\x03" +
		"\x02\x02\x02\u0720\u0721\x03\x02\x02\x02\u0721\u071F\x03\x02\x02\x02\u0721" +
		"\u0722\x03\x02\x02\x02\u0722\u0728\x03\x02\x02\x02\u0723\u0728\x05\xBA" +
		"^\x02\u0724\u0725\x07%\x02\x02\u0725\u0726\x07\xA5\x02\x02\u0726\u0728" +
		"\x05\f\x07\x02\u0727\u071D\x03\x02\x02\x02\u0727\u071F\x03\x02\x02\x02" +
		"\u0727\u0723\x03\x02\x02\x02\u0727\u0724\x03\x02\x02\x02\u0728\xAB\x03" +
		"\x02\x02\x02\u0729\u072D\x05\b\x05\x02\u072A\u072B\x072\x02\x02\u072B" +
		"\u072E\x05\x14\v\x02\u072C\u072E\x05\x0E\b\x02\u072D\u072A\x03\x02\x02" +
		"\x02\u072D\u072C\x03\x02\x02\x02\u072D\u072E\x03\x02\x02\x02\u072E\u0732" +
		"\x03\x02\x02\x02\u072F\u0731\x05\xAEX\x02\u0730\u072F\x03\x02\x02\x02" +
		"\u0731\u0734\x03\x02\x02\x02\u0732\u0730\x03\x02\x02\x02\u0732\u0733\x03" +
		"\x02\x02\x02\u0733\xAD\x03\x02\x02\x02\u0734\u0732\x03\x02\x02\x02\u0735" +
		"\u074A\x05\xB0Y\x02\u0736\u074A\x05\xBA^\x02\u0737\u0738\x07>\x02\x02" +
		"\u0738\u074A\x05\b\x05\x02\u0739\u073E\x07\x05\x02\x02\u073A\u073B\x07" +
		"\xBA\x02\x02\u073B\u073C\x05\x16\f\x02\u073C\u073D\x07\xBB\x02\x02\u073D" +
		"\u073F\x03\x02\x02\x02\u073E\u073A\x03\x02\x02\x02\u073E\u073F\x03\x02" +
		"\x02\x02\u073F\u074A\x03\x02\x02\x02\u0740\u074A\x07\xA4\x02\x02\u0741" +
		"\u0747\x07\xB8\x02\x02\u0742\u0743\x07\x9E\x02\x02\u0743\u0748\x05\x12" +
		"\n\x02\u0744\u0745\x072\x02\x02\u0745\u0746\x07\x14\x02\x02\u0746\u0748" +
		"\t*\x02\x02\u0747\u0742\x03\x02\x02\x02\u0747\u0744\x03\x02\x02\x02\u0747" +
		"\u0748\x03\x02\x02\x02\u0748\u074A\x03\x02\x02\x02\u0749\u0735\x03\x02" +
		"\x02\x02\u0749\u0736\x03\x02\x02\x02\u0749\u0737\x03\x02\x02\x02\u0749" +
		"\u0739\x03\x02\x02\x02\u0749\u0740\x03\x02\x02\x02\u0749\u0741\x03\x02" +
		"\x02\x02\u074A\xAF\x03\x02\x02\x02\u074B\u074C\x07A\x02\x02\u074C\u074E" +
		"\x05\b\x05\x02\u074D\u074B\x03\x02\x02\x02\u074D\u074E\x03\x02\x02\x02" +
		"\u074E\u074F\x03\x02\x02\x02\u074F\u0750\x05\xB2Z\x02\u0750\xB1\x03\x02" +
		"\x02\x02\u0751\u0753\x07p\x02\x02\u0752\u0751\x03\x02\x02\x02\u0752\u0753" +
		"\x03\x02\x02\x02\u0753\u0754\x03\x02\x02\x02\u0754\u078B\x07q\x02\x02" +
		"\u0755\u0756\x07|\x02\x02\u0756\u0759\x07k\x02\x02\u0757\u0759\x07\x94" +
		"\x02\x02\u0758\u0755\x03\x02\x02\x02\u0758\u0757\x03\x02\x02\x02\u0759" +
		"\u075B\x03\x02\x02\x02\u075A\u075C\t+\x02\x02\u075B\u075A\x03\x02\x02" +
		"\x02\u075B\u075C\x03\x02\x02\x02\u075C\u075E\x03\x02\x02\x02\u075D\u075F" +
		"\x05\xBE`\x02\u075E\u075D\x03\x02\x02\x02\u075E\u075F\x03\x02\x02\x02" +
		"\u075F\u0763\x03\x02\x02\x02\u0760\u0762\x05\xB6\\\x02\u0761\u0760\x03" +
		"\x02\x02\x02\u0762\u0765\x03\x02\x02\x02\u0763\u0761\x03\x02\x02\x02\u0763" +
		"\u0764\x03\x02\x02\x02\u0764\u078B\x03\x02\x02\x02\u0765\u0763\x03\x02" +
		"\x02\x02\u0766\u0768\x07;\x02\x02\u0767\u0769\x07\xA4\x02\x02\u0768\u0767" +
		"\x03\x02\x02\x02\u0768\u0769\x03\x02\x02\x02\u0769\u076A\x03\x02\x02\x02" +
		"\u076A\u076B\x07\xBA\x02\x02\u076B\u076C\x05\x14\v\x02\u076C\u076D\x07" +
		"\xBB\x02\x02\u076D\u078B\x03\x02\x02\x02\u076E\u076F\x07Z\x02\x02\u076F" +
		"\u0771\x07k\x02\x02\u0770\u0772\x05\f\x07\x02\u0771\u0770\x03\x02\x02" +
		"\x02\u0771\u0772\x03\x02\x02\x02\u0772\u0774\x03\x02\x02\x02\u0773\u076E" +
		"\x03\x02\x02\x02\u0773\u0774\x03\x02\x02\x02\u0774\u0775\x03\x02\x02\x02" +
		"\u0775\u0776\x07\x81\x02\x02\u0776\u0778\x05\n\x06\x02\u0777\u0779\x05" +
		"\f\x07\x02\u0778\u0777\x03\x02\x02\x02\u0778\u0779\x03\x02\x02\x02\u0779" +
		"\u077D\x03\x02\x02\x02\u077A\u077C\x05\xB8]\x02\u077B\u077A\x03\x02\x02" +
		"\x02\u077C\u077F\x03\x02\x02\x02\u077D\u077B\x03\x02\x02\x02\u077D\u077E" +
		"\x03\x02\x02\x02\u077E\u078B\x03\x02\x02\x02\u077F\u077D\x03\x02\x02\x02" +
		"\u0780\u0781\x07I\x02\x02\u0781\u0784\x05\xB4[\x02\u0782\u0783\x07Y\x02" +
		"\x02\u0783\u0785\x05\b\x05\x02\u0784\u0782\x03\x02\x02\x02\u0784\u0785" +
		"\x03\x02\x02\x02\u0785\u0788\x03\x02\x02\x02\u0786\u0787\x07\x9E\x02\x02" +
		"\u0787\u0789\x07\x98\x02\x02\u0788\u0786\x03\x02\x02\x02\u0788\u0789\x03" +
		"\x02\x02\x02\u0789\u078B\x03\x02\x02\x02\u078A\u0752\x03\x02\x02\x02\u078A" +
		"\u0758\x03\x02\x02\x02\u078A\u0766\x03\x02\x02\x02\u078A\u0773\x03\x02" +
		"\x02\x02\u078A\u0780\x03\x02\x02\x02\u078B\xB3\x03\x02\x02\x02\u078C\u0791" +
		"\x05\x1C\x0F\x02\u078D\u078E\t,\x02\x02\u078E\u0790\x05\x1C\x0F\x02\u078F" +
		"\u078D\x03\x02\x02\x02\u0790\u0793\x03\x02\x02\x02\u0791\u078F\x03\x02" +
		"\x02\x02\u0791\u0792\x03\x02\x02\x02\u0792\xB5\x03\x02\x02\x02\u0793\u0791" +
		"\x03\x02\x02\x02\u0794\u0797\x07s\x02\x02\u0795\u0798\x05\b\x05\x02\u0796" +
		"\u0798\x07|\x02\x02\u0797\u0795\x03\x02\x02\x02\u0797\u0796\x03\x02\x02" +
		"\x02\u0798\u079A\x03\x02\x02\x02\u0799\u079B\x05\x12\n\x02\u079A\u0799" +
		"\x03\x02\x02\x02\u079A\u079B\x03\x02\x02\x02\u079B\u07A4\x03\x02\x02\x02" +
		"\u079C\u07A1\x07\x9E\x02\x02\u079D\u07A2\x05\x12\n\x02\u079E\u079F\x07" +
		"\xB8\x02\x02\u079F\u07A0\x07\xC4\x02\x02\u07A0\u07A2\x07\xB5\x02\x02\u07A1" +
		"\u079D\x03\x02\x02\x02\u07A1\u079E\x03\x02\x02\x02\u07A2\u07A4\x03\x02" +
		"\x02\x02\u07A3\u0794\x03\x02\x02\x02\u07A3\u079C\x03\x02\x02\x02\u07A4" +
		"\xB7\x03\x02\x02\x02\u07A5\u07A6\x07s\x02\x02\u07A6\u07AC\t-\x02\x02\u07A7" +
		"\u07AD\x079\x02\x02\u07A8\u07A9\x07\t\x02\x02\u07A9\u07AD\x07\xB8\x02" +
		"\x02\u07AA\u07AB\x07\x88\x02\x02\u07AB\u07AD\t.\x02\x02\u07AC\u07A7\x03" +
		"\x02\x02\x02\u07AC\u07A8\x03\x02\x02\x02\u07AC\u07AA\x03\x02\x02\x02\u07AD" +
		"\u07B0\x03\x02\x02\x02\u07AE\u07B0\x07\xA4\x02\x02\u07AF\u07A5\x03\x02" +
		"\x02\x02\u07AF\u07AE\x03\x02\x02\x02\u07B0\xB9\x03\x02\x02\x02\u07B1\u07B2" +
		"\x07d\x02\x02\u07B2\u07B6\x05\b\x05\x02\u07B3\u07B5\t/\x02\x02\u07B4\u07B3" +
		"\x03\x02\x02\x02\u07B5\u07B8\x03\x02\x02\x02\u07B6\u07B4\x03\x02\x02\x02" +
		"\u07B6\u07B7\x03\x02\x02\x02\u07B7\u07BA\x03\x02\x02\x02\u07B8\u07B6\x03" +
		"\x02\x02\x02\u07B9\u07BB\x05\xBE`\x02\u07BA\u07B9\x03\x02\x02\x02\u07BA" +
		"\u07BB\x03\x02\x02\x02\u07BB\u07BE\x03\x02\x02\x02\u07BC\u07BD\x07\x06" +
		"\x02\x02\u07BD\u07BF\x05\f\x07\x02\u07BE\u07BC\x03\x02\x02\x02\u07BE\u07BF" +
		"\x03\x02\x02\x02\u07BF\u07C2\x03\x02\x02\x02\u07C0\u07C1\x07\x9C\x02\x02" +
		"\u07C1\u07C3\x05\x14\v\x02\u07C2\u07C0\x03\x02\x02\x02\u07C2\u07C3\x03" +
		"\x02\x02\x02\u07C3\u07C7\x03\x02\x02\x02\u07C4\u07C6\x05\xB6\\\x02\u07C5" +
		"\u07C4\x03\x02\x02\x02\u07C6\u07C9\x03\x02\x02\x02\u07C7\u07C5\x03\x02" +
		"\x02\x02\u07C7\u07C8\x03\x02\x02\x02\u07C8\xBB\x03\x02\x02\x02\u07C9\u07C7" +
		"\x03\x02\x02\x02\u07CA\u07CB\t0\x02\x02\u07CB\xBD\x03\x02\x02\x02\u07CC" +
		"\u07CD\x07\xBA\x02\x02\u07CD\u07D2\x050\x19\x02\u07CE\u07CF\x07\xBE\x02" +
		"\x02\u07CF\u07D1\x050\x19\x02\u07D0\u07CE\x03\x02\x02\x02\u07D1\u07D4" +
		"\x03\x02\x02\x02\u07D2\u07D0\x03\x02\x02\x02\u07D2\u07D3\x03\x02\x02\x02" +
		"\u07D3\u07D5\x03\x02\x02\x02\u07D4\u07D2\x03\x02\x02\x02\u07D5\u07D6\x07" +
		"\xBB\x02\x02\u07D6\xBF\x03\x02\x02\x02\u07D7\u07D9\x05\xBE`\x02\u07D8" +
		"\u07D7\x03\x02\x02\x02\u07D8\u07D9\x03\x02\x02\x02\u07D9\u07DC\x03\x02" +
		"\x02\x02\u07DA\u07DB\x07\x06\x02\x02\u07DB\u07DD\x05\f\x07\x02\u07DC\u07DA" +
		"\x03\x02\x02\x02\u07DC\u07DD\x03\x02\x02\x02\u07DD\u07E0\x03\x02\x02\x02" +
		"\u07DE\u07DF\x07\x9C\x02\x02\u07DF\u07E1\x05\x14\v\x02\u07E0\u07DE\x03" +
		"\x02\x02\x02\u07E0\u07E1\x03\x02\x02\x02\u07E1\u07EC\x03\x02\x02\x02\u07E2" +
		"\u07E3\x07+\x02\x02\u07E3\u07EA\x07\xB8\x02\x02\u07E4\u07E5\x07d\x02\x02" +
		"\u07E5\u07E8\x05\b\x05\x02\u07E6\u07E7\x07Y\x02\x02\u07E7\u07E9\x05\b" +
		"\x05\x02\u07E8\u07E6\x03\x02\x02\x02\u07E8\u07E9\x03\x02\x02\x02\u07E9" +
		"\u07EB\x03\x02\x02\x02\u07EA\u07E4\x03\x02\x02\x02\u07EA\u07EB\x03\x02" +
		"\x02\x02\u07EB\u07ED\x03\x02\x02\x02\u07EC\u07E2\x03\x02\x02\x02\u07EC" +
		"\u07ED\x03\x02\x02\x02\u07ED\u07F3\x03\x02\x02\x02\u07EE\u07F2\x05\xB6" +
		"\\\x02\u07EF\u07F0\x07\x9E\x02\x02\u07F0\u07F2\x07\xB8\x02\x02\u07F1\u07EE" +
		"\x03\x02\x02\x02\u07F1\u07EF\x03\x02\x02\x02\u07F2\u07F5\x03\x02\x02\x02" +
		"\u07F3\u07F1\x03\x02\x02\x02\u07F3\u07F4\x03\x02\x02\x02\u07F4\xC1\x03" +
		"\x02\x02\x02\u07F5\u07F3\x03\x02\x02\x02\u07F6\u07F7\x07-\x02\x02\u07F7" +
		"\u07FC\x05\xAAV\x02\u07F8\u07F9\x07\xBE\x02\x02\u07F9\u07FB\x05\xAAV\x02" +
		"\u07FA\u07F8\x03\x02\x02\x02\u07FB\u07FE\x03\x02\x02\x02\u07FC\u07FA\x03" +
		"\x02\x02\x02\u07FC\u07FD\x03\x02\x02\x02\u07FD\u0841\x03\x02\x02\x02\u07FE" +
		"\u07FC\x03\x02\x02\x02\u07FF\u0800\x07/\x02\x02\u0800\u0801\x07?\x02\x02" +
		"\u0801\u080F\x05\b\x05\x02\u0802\u0806\x05\x0E\b\x02\u0803\u0805\x05\xAE" +
		"X\x02\u0804\u0803\x03\x02\x02\x02\u0805\u0808\x03\x02\x02\x02\u0806\u0804" +
		"\x03\x02\x02\x02\u0806\u0807\x03\x02\x02\x02\u0807\u0810\x03\x02\x02\x02" +
		"\u0808\u0806\x03\x02\x02\x02\u0809\u080A\t1\x02\x02\u080A\u080D\t2\x02" +
		"\x02\u080B\u080C\x07\x9E\x02\x02\u080C\u080E\x05\x12\n\x02\u080D\u080B" +
		"\x03\x02\x02\x02\u080D\u080E\x03\x02\x02\x02\u080E\u0810\x03\x02\x02\x02" +
		"\u080F\u0802\x03\x02\x02\x02\u080F\u0809\x03\x02\x02\x02\u0810\u0841\x03" +
		"\x02\x02\x02\u0811\u0812\x07O\x02\x02\u0812\u0817\x05\xC4c\x02\u0813\u0814" +
		"\x07\xBE\x02\x02\u0814\u0816\x05\xC4c\x02\u0815\u0813\x03\x02\x02\x02" +
		"\u0816\u0819\x03\x02\x02\x02\u0817\u0815\x03\x02\x02\x02\u0817\u0818\x03" +
		"\x02\x02\x02\u0818\u0841\x03\x02\x02\x02\u0819\u0817\x03\x02\x02\x02\u081A" +
		"\u081B\t#\x02\x02\u081B\u081F\x07A\x02\x02\u081C\u081D\t\'\x02\x02\u081D" +
		"\u081F\x07\x91\x02\x02\u081E\u081A\x03\x02\x02\x02\u081E\u081C\x03\x02" +
		"\x02\x02\u081F\u0829\x03\x02\x02\x02\u0820\u082A\x07.\x02\x02\u0821\u0826" +
		"\x05\b\x05\x02\u0822\u0823\x07\xBE\x02\x02\u0823\u0825\x05\b\x05\x02\u0824" +
		"\u0822\x03\x02\x02\x02\u0825\u0828\x03\x02\x02\x02\u0826\u0824\x03\x02" +
		"\x02\x02\u0826\u0827\x03\x02\x02\x02\u0827\u082A\x03\x02\x02\x02\u0828" +
		"\u0826\x03\x02\x02\x02\u0829\u0820\x03\x02\x02\x02\u0829\u0821\x03\x02" +
		"\x02\x02\u082A\u0841\x03\x02\x02\x02\u082B\u082C\x07\x88\x02\x02\u082C" +
		"\u083F\x05\x12\n\x02\u082D\u0837\x07\xB8\x02\x02\u082E\u0836\x05\b\x05" +
		"\x02\u082F\u0836\x07\xB5\x02\x02\u0830\u0836\x07\xB7\x02\x02\u0831\u0836" +
		"\x07\x8D\x02\x02\u0832\u0836\x07\xC4\x02\x02\u0833\u0836\x07.\x02\x02" +
		"\u0834\u0836\x07\xC2\x02\x02\u0835\u082E\x03\x02\x02\x02\u0835\u082F\x03" +
		"\x02\x02\x02\u0835\u0830\x03\x02\x02\x02\u0835\u0831\x03\x02\x02\x02\u0835" +
		"\u0832\x03\x02\x02\x02\u0835\u0833\x03\x02\x02\x02\u0835\u0834\x03\x02" +
		"\x02\x02\u0836\u0839\x03\x02\x02\x02\u0837\u0835\x03\x02\x02\x02\u0837" +
		"\u0838\x03\x02\x02\x02\u0838\u083C\x03\x02\x02\x02\u0839";
	private static readonly _serializedATNSegment4: string =
		"\u0837\x03\x02\x02\x02\u083A\u083B\x07\x9E\x02\x02\u083B\u083D\x05\x12" +
		"\n\x02\u083C\u083A\x03\x02\x02\x02\u083C\u083D\x03\x02\x02\x02\u083D\u083F" +
		"\x03\x02\x02\x02\u083E\u082B\x03\x02\x02\x02\u083E\u082D\x03\x02\x02\x02" +
		"\u083F\u0841\x03\x02\x02\x02\u0840\u07F6\x03\x02\x02\x02\u0840\u07FF\x03" +
		"\x02\x02\x02\u0840\u0811\x03\x02\x02\x02\u0840\u081E\x03\x02\x02\x02\u0840" +
		"\u083E\x03\x02\x02\x02\u0841\xC3\x03\x02\x02\x02\u0842\u0844\t3\x02\x02" +
		"\u0843\u0842\x03\x02\x02\x02\u0843\u0844\x03\x02\x02\x02\u0844\u0847\x03" +
		"\x02\x02\x02\u0845\u0846\x07b\x02\x02\u0846\u0848\x07V\x02\x02\u0847\u0845" +
		"\x03\x02\x02\x02\u0847\u0848\x03\x02\x02\x02\u0848\u0849\x03\x02\x02\x02" +
		"\u0849\u084C\x05\b\x05\x02\u084A\u084B\x07\x9E\x02\x02\u084B\u084D\x05" +
		"\x12\n\x02\u084C\u084A\x03\x02\x02\x02\u084C\u084D\x03\x02\x02\x02\u084D" +
		"\u0851\x03\x02\x02\x02\u084E\u084F\x07%\x02\x02\u084F\u0851\x07\xA5\x02" +
		"\x02\u0850\u0843\x03\x02\x02\x02\u0850\u084E\x03\x02\x02\x02\u0851\xC5" +
		"\x03\x02\x02\x02\u0160\xCB\xCD\xDA\xE5\xED\xF3\xFD\u0108\u010F\u0114\u011B" +
		"\u0120\u0122\u012A\u0130\u0138\u013D\u0143\u014F\u0152\u0157\u015B\u015E" +
		"\u0163\u0168\u016A\u0171\u0173\u0177\u017E\u0183\u018C\u018F\u0199\u019C" +
		"\u01A2\u01A6\u01AD\u01B4\u01B9\u01C2\u01C9\u01CC\u01D4\u01D9\u01DF\u01E1" +
		"\u01E6\u01E8\u01F2\u01F4\u01FC\u020A\u020D\u0212\u0219\u021D\u0224\u022C" +
		"\u022F\u0237\u023B\u0245\u024E\u0252\u025D\u0268\u0279\u027E\u0281\u0285" +
		"\u0292\u0294\u029B\u029D\u02A3\u02A5\u02A8\u02AD\u02B4\u02B9\u02BC\u02BF" +
		"\u02CC\u02D4\u02DD\u02E2\u02E5\u02EA\u02F2\u02F7\u02FF\u0307\u030C\u0313" +
		"\u031B\u0325\u0327\u0329\u032C\u032F\u033E\u0349\u034C\u034E\u0355\u035C" +
		"\u0360\u0364\u0368\u036B\u0370\u0373\u0377\u037C\u0381\u0383\u0387\u0394" +
		"\u0397\u03A1\u03A4\u03A8\u03AF\u03B4\u03B8\u03BA\u03C2\u03CF\u03D7\u03D9" +
		"\u03E2\u03E4\u03E7\u03EA\u03F1\u03F5\u03F8\u03FC\u03FF\u0403\u0410\u041B" +
		"\u0421\u0423\u0426\u042D\u0430\u0434\u044A\u0452\u045C\u045F\u0463\u0467" +
		"\u046A\u046E\u0473\u047A\u047E\u0486\u048A\u048D\u0490\u0494\u0497\u049D" +
		"\u04A1\u04A4\u04A7\u04AB\u04AE\u04B2\u04B5\u04BC\u04C1\u04C5\u04C7\u04CB" +
		"\u04CF\u04D6\u04E0\u04E7\u04E9\u04ED\u04F2\u04F6\u04FF\u0505\u0507\u050B" +
		"\u0512\u0514\u051A\u0522\u0525\u052A\u0534\u053E\u0542\u0546\u054A\u0551" +
		"\u0554\u0556\u055E\u0561\u0565\u0568\u056D\u0570\u0575\u0578\u057E\u0582" +
		"\u0585\u0589\u058D\u0593\u0599\u059C\u05A4\u05A7\u05AC\u05AF\u05B2\u05B5" +
		"\u05B7\u05BE\u05C3\u05C7\u05CA\u05CE\u05D2\u05D4\u05D9\u05E2\u05E9\u05EE" +
		"\u05F6\u05F8\u0604\u0607\u060C\u060E\u0615\u061A\u061D\u0621\u0628\u062B" +
		"\u0632\u063B\u0643\u064B\u0659\u065E\u0666\u066A\u0678\u067B\u0683\u0686" +
		"\u068C\u0693\u0698\u069F\u06A7\u06AD\u06B0\u06B4\u06B6\u06BE\u06C5\u06C9" +
		"\u06D3\u06D6\u06DC\u06DE\u06E7\u06E9\u06EE\u06F1\u06F8\u06FD\u0700\u0705" +
		"\u070C\u070E\u0714\u0718\u0721\u0727\u072D\u0732\u073E\u0747\u0749\u074D" +
		"\u0752\u0758\u075B\u075E\u0763\u0768\u0771\u0773\u0778\u077D\u0784\u0788" +
		"\u078A\u0791\u0797\u079A\u07A1\u07A3\u07AC\u07AF\u07B6\u07BA\u07BE\u07C2" +
		"\u07C7\u07D2\u07D8\u07DC\u07E0\u07E8\u07EA\u07EC\u07F1\u07F3\u07FC\u0806" +
		"\u080D\u080F\u0817\u081E\u0826\u0829\u0835\u0837\u083C\u083E\u0840\u0843" +
		"\u0847\u084C\u0850";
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
			return this.childrenTagged(189);
		} else {
			return this.requiredChild(189, i);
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
	public BEGIN_TRY(): TerminalNode { return this.requiredChild(164, 0); }
	public statements(): StatementsContext[];
	public statements(i: number): StatementsContext;
	public statements(i?: number): StatementsContext | StatementsContext[] {
		if (i === undefined) {
			return this.childrenTagged(-3);
		} else {
			return this.requiredChild(-3, i);
		}
	}
	public END_TRY(): TerminalNode { return this.requiredChild(165, 0); }
	public BEGIN_CATCH(): TerminalNode { return this.requiredChild(166, 0); }
	public END_CATCH(): TerminalNode { return this.requiredChild(167, 0); }
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(189);
		} else {
			return this.requiredChild(189, i);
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
	public WHILE(): TerminalNode | undefined { return this.childTagged(155, 0); }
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
	public STATEMENT_OPEN(): TerminalNode { return this.requiredChild(158, 0); }
	public query(): QueryContext {
		return this.requiredChild(-26, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SetVariableContext extends StatementContext {
	public SET(): TerminalNode { return this.requiredChild(134, 0); }
	public VARIABLE(): TerminalNode { return this.requiredChild(181, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(194, 0); }
	public COMPOUND(): TerminalNode | undefined { return this.childTagged(193, 0); }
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
	public SET(): TerminalNode { return this.requiredChild(134, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public LABEL_NAME(): TerminalNode { return this.requiredChild(169, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ReturnStatementContext extends StatementContext {
	public RETURN(): TerminalNode { return this.requiredChild(128, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class PrintStatementContext extends StatementContext {
	public PRINT(): TerminalNode { return this.requiredChild(123, 0); }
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
	public RAISERROR(): TerminalNode { return this.requiredChild(126, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
	public atom(): AtomContext | undefined {
		return this.childTagged(-16, 0);
	}
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class BeginTransactionContext extends StatementContext {
	public TRAN(): TerminalNode | undefined { return this.childTagged(141, 0); }
	public TRANSACTION(): TerminalNode | undefined { return this.childTagged(142, 0); }
	public BEGIN(): TerminalNode | undefined { return this.childTagged(51, 0); }
	public SAVE(): TerminalNode | undefined { return this.childTagged(131, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(181, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public DISTRIBUTED(): TerminalNode | undefined { return this.childTagged(76, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(177, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class EndTransactionContext extends StatementContext {
	public COMMIT(): TerminalNode | undefined { return this.childTagged(62, 0); }
	public ROLLBACK(): TerminalNode | undefined { return this.childTagged(130, 0); }
	public WORK(): TerminalNode | undefined { return this.childTagged(26, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public TRAN(): TerminalNode | undefined { return this.childTagged(141, 0); }
	public TRANSACTION(): TerminalNode | undefined { return this.childTagged(142, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(181, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CursorStatementContext extends StatementContext {
	public cursorName(): CursorNameContext {
		return this.requiredChild(-63, 0);
	}
	public OPEN(): TerminalNode | undefined { return this.childTagged(114, 0); }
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
			return this.childrenTagged(181);
		} else {
			return this.requiredChild(181, i);
		}
	}
	public term(): TermContext | undefined {
		return this.childTagged(-15, 0);
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class WaitStatementContext extends StatementContext {
	public WAITFOR(): TerminalNode { return this.requiredChild(152, 0); }
	public WORD(): TerminalNode { return this.requiredChild(182, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class UseStatementContext extends StatementContext {
	public USE(): TerminalNode { return this.requiredChild(149, 0); }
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
	public OR(): TerminalNode | undefined { return this.childTagged(116, 0); }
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
	public OTHER_STATEMENT(): TerminalNode { return this.requiredChild(173, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class NameContext extends ParserRuleContext {
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public QUOTED_NAME(): TerminalNode | undefined { return this.childTagged(183, 0); }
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
			return this.childrenTagged(192);
		} else {
			return this.requiredChild(192, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 4; }
}


export class NameListContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public typeArgument(): TypeArgumentContext[];
	public typeArgument(i: number): TypeArgumentContext;
	public typeArgument(i?: number): TypeArgumentContext | TypeArgumentContext[] {
		if (i === undefined) {
			return this.childrenTagged(-9);
		} else {
			return this.requiredChild(-9, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
	public PRECISION(): TerminalNode | undefined { return this.childTagged(14, 0); }
	public VARYING(): TerminalNode | undefined { return this.childTagged(25, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 6; }
}


export class TypeArgumentContext extends ParserRuleContext {
	public NUMBER(): TerminalNode | undefined { return this.childTagged(179, 0); }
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
			return this.childrenTagged(185);
		} else {
			return this.requiredChild(185, i);
		}
	}
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(184);
		} else {
			return this.requiredChild(184, i);
		}
	}
	public QUERY_OPEN(): TerminalNode[];
	public QUERY_OPEN(i: number): TerminalNode;
	public QUERY_OPEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(157);
		} else {
			return this.requiredChild(157, i);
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
			return this.childrenTagged(189);
		} else {
			return this.requiredChild(189, i);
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 10; }
}


export class OperatorContext extends ParserRuleContext {
	public OR(): TerminalNode | undefined { return this.childTagged(116, 0); }
	public AND(): TerminalNode | undefined { return this.childTagged(46, 0); }
	public PLUS(): TerminalNode | undefined { return this.childTagged(196, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(197, 0); }
	public STAR(): TerminalNode | undefined { return this.childTagged(198, 0); }
	public OPERATOR(): TerminalNode | undefined { return this.childTagged(200, 0); }
	public ESCAPE(): TerminalNode | undefined { return this.childTagged(80, 0); }
	public COLLATE(): TerminalNode | undefined { return this.childTagged(60, 0); }
	public COMPOUND(): TerminalNode | undefined { return this.childTagged(193, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(194, 0); }
	public COMPARISON(): TerminalNode | undefined { return this.childTagged(195, 0); }
	public ANY(): TerminalNode | undefined { return this.childTagged(47, 0); }
	public SOME(): TerminalNode | undefined { return this.childTagged(135, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public IN(): TerminalNode | undefined { return this.childTagged(97, 0); }
	public BETWEEN(): TerminalNode | undefined { return this.childTagged(52, 0); }
	public LIKE(): TerminalNode | undefined { return this.childTagged(106, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(110, 0); }
	public IS(): TerminalNode | undefined { return this.childTagged(103, 0); }
	public DISTINCT(): TerminalNode | undefined { return this.childTagged(75, 0); }
	public FROM(): TerminalNode | undefined { return this.childTagged(89, 0); }
	public AT(): TerminalNode | undefined { return this.childTagged(27, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(182);
		} else {
			return this.requiredChild(182, i);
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
	public NULL(): TerminalNode { return this.requiredChild(111, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(110, 0); }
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
	public __tset964!: Token;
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
			return this.childrenTagged(110);
		} else {
			return this.requiredChild(110, i);
		}
	}
	public PLUS(): TerminalNode[];
	public PLUS(i: number): TerminalNode;
	public PLUS(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(196);
		} else {
			return this.requiredChild(196, i);
		}
	}
	public DASH(): TerminalNode[];
	public DASH(i: number): TerminalNode;
	public DASH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(197);
		} else {
			return this.requiredChild(197, i);
		}
	}
	public TILDE(): TerminalNode[];
	public TILDE(i: number): TerminalNode;
	public TILDE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(199);
		} else {
			return this.requiredChild(199, i);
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
	public NUMBER(): TerminalNode | undefined { return this.childTagged(179, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(177, 0); }
	public MONEY(): TerminalNode | undefined { return this.childTagged(180, 0); }
	public BINARY(): TerminalNode | undefined { return this.childTagged(178, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(111, 0); }
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(71, 0); }
	public STAR(): TerminalNode | undefined { return this.childTagged(198, 0); }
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
	public VARIABLE(): TerminalNode { return this.requiredChild(181, 0); }
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ParenthesisContext extends PrimaryContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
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
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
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
			return this.childrenTagged(153);
		} else {
			return this.requiredChild(153, i);
		}
	}
	public THEN(): TerminalNode[];
	public THEN(i: number): TerminalNode;
	public THEN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(138);
		} else {
			return this.requiredChild(138, i);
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
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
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
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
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
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public typeName(): TypeNameContext {
		return this.requiredChild(-8, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
	public CONVERT(): TerminalNode | undefined { return this.childTagged(29, 0); }
	public TRY_CONVERT(): TerminalNode | undefined { return this.childTagged(39, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public LEFT_BRACE(): TerminalNode { return this.requiredChild(186, 0); }
	public WORD(): TerminalNode { return this.requiredChild(182, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	public RIGHT_BRACE(): TerminalNode { return this.requiredChild(187, 0); }
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class NextValuePrimaryContext extends PrimaryContext {
	public NEXT_VALUE_FOR(): TerminalNode { return this.requiredChild(161, 0); }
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
	public WORD(): TerminalNode { return this.requiredChild(182, 0); }
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public expressions(): ExpressionsContext {
		return this.requiredChild(-12, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
	constructor(ctx: PrimaryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class SuffixContext extends ParserRuleContext {
	public SCOPE(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public STAR(): TerminalNode | undefined { return this.childTagged(198, 0); }
	public DOT(): TerminalNode[];
	public DOT(i: number): TerminalNode;
	public DOT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(192);
		} else {
			return this.requiredChild(192, i);
		}
	}
	public argumentList(): ArgumentListContext | undefined {
		return this.childTagged(-19, 0);
	}
	public WITHIN(): TerminalNode | undefined { return this.childTagged(42, 0); }
	public GROUP(): TerminalNode | undefined { return this.childTagged(94, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public orderBy(): OrderByContext | undefined {
		return this.childTagged(-24, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
	public NULL_TREATMENT(): TerminalNode | undefined { return this.childTagged(170, 0); }
	public OVER(): TerminalNode | undefined { return this.childTagged(119, 0); }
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
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
	public DISTINCT(): TerminalNode | undefined { return this.childTagged(75, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public TRIM_SIDE(): TerminalNode | undefined { return this.childTagged(171, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-11);
		} else {
			return this.requiredChild(-11, i);
		}
	}
	public ON(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public NULL(): TerminalNode[];
	public NULL(i: number): TerminalNode;
	public NULL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(111);
		} else {
			return this.requiredChild(111, i);
		}
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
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
			return this.childrenTagged(181);
		} else {
			return this.requiredChild(181, i);
		}
	}
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	public COLON(): TerminalNode[];
	public COLON(i: number): TerminalNode;
	public COLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(191);
		} else {
			return this.requiredChild(191, i);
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
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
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
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public QUOTED_NAME(): TerminalNode | undefined { return this.childTagged(183, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 18; }
}


export class SubqueryContext extends ParserRuleContext {
	public QUERY_OPEN(): TerminalNode { return this.requiredChild(157, 0); }
	public query(): QueryContext {
		return this.requiredChild(-26, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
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
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(179, 0); }
	public PRECEDING(): TerminalNode | undefined { return this.childTagged(13, 0); }
	public FOLLOWING(): TerminalNode | undefined { return this.childTagged(2, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 21; }
}


export class OrderByContext extends ParserRuleContext {
	public ORDER(): TerminalNode { return this.requiredChild(117, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public CTE_WITH(): TerminalNode { return this.requiredChild(159, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public xmlNamespace(): XmlNamespaceContext[];
	public xmlNamespace(i: number): XmlNamespaceContext;
	public xmlNamespace(i?: number): XmlNamespaceContext | XmlNamespaceContext[] {
		if (i === undefined) {
			return this.childrenTagged(-29);
		} else {
			return this.requiredChild(-29, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 26; }
}


export class XmlNamespaceContext extends ParserRuleContext {
	public STRING(): TerminalNode { return this.requiredChild(177, 0); }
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
	public FETCH_ROWS(): TerminalNode { return this.requiredChild(160, 0); }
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
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public forOption(): ForOptionContext[];
	public forOption(i: number): ForOptionContext;
	public forOption(i?: number): ForOptionContext | ForOptionContext[] {
		if (i === undefined) {
			return this.childrenTagged(-34);
		} else {
			return this.requiredChild(-34, i);
		}
	}
	public UPDATE(): TerminalNode | undefined { return this.childTagged(148, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	public OF(): TerminalNode | undefined { return this.childTagged(112, 0); }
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
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(177, 0); }
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 32; }
}


export class QueryOptionsContext extends ParserRuleContext {
	public OPTION(): TerminalNode { return this.requiredChild(115, 0); }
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
	public UNION(): TerminalNode | undefined { return this.childTagged(145, 0); }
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
	public SELECT(): TerminalNode { return this.requiredChild(133, 0); }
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
	public WHERE(): TerminalNode | undefined { return this.childTagged(154, 0); }
	public GROUP(): TerminalNode | undefined { return this.childTagged(94, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(54, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	public HAVING(): TerminalNode | undefined { return this.childTagged(95, 0); }
	public WINDOW(): TerminalNode | undefined { return this.childTagged(172, 0); }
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
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 36; }
}


export class TopContext extends ParserRuleContext {
	public TOP(): TerminalNode { return this.requiredChild(140, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(179, 0); }
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(181, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-21, 0);
	}
	public PERCENT(): TerminalNode | undefined { return this.childTagged(120, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public STRING(): TerminalNode | undefined { return this.childTagged(177, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 39; }
}


export class ValuesListContext extends ParserRuleContext {
	public VALUES(): TerminalNode { return this.requiredChild(150, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 40; }
}


export class ValuesRowContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public expressions(): ExpressionsContext {
		return this.requiredChild(-12, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
			return this.childrenTagged(113);
		} else {
			return this.requiredChild(113, i);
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
	public OUTER(): TerminalNode | undefined { return this.childTagged(118, 0); }
	public INNER(): TerminalNode | undefined { return this.childTagged(99, 0); }
	public JOIN_HINT(): TerminalNode | undefined { return this.childTagged(168, 0); }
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
	public FOR_SYSTEM_TIME(): TerminalNode | undefined { return this.childTagged(163, 0); }
	public systemTime(): SystemTimeContext | undefined {
		return this.childTagged(-48, 0);
	}
	public WITH(): TerminalNode[];
	public WITH(i: number): TerminalNode;
	public WITH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(156);
		} else {
			return this.requiredChild(156, i);
		}
	}
	public tableAlias(): TableAliasContext | undefined {
		return this.childTagged(-50, 0);
	}
	public TABLESAMPLE(): TerminalNode | undefined { return this.childTagged(137, 0); }
	public group(): GroupContext[];
	public group(i: number): GroupContext;
	public group(i?: number): GroupContext | GroupContext[] {
		if (i === undefined) {
			return this.childrenTagged(-10);
		} else {
			return this.requiredChild(-10, i);
		}
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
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
	public OF(): TerminalNode | undefined { return this.childTagged(112, 0); }
	public FROM(): TerminalNode | undefined { return this.childTagged(89, 0); }
	public TO(): TerminalNode | undefined { return this.childTagged(139, 0); }
	public BETWEEN(): TerminalNode | undefined { return this.childTagged(52, 0); }
	public AND(): TerminalNode | undefined { return this.childTagged(46, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public IN(): TerminalNode | undefined { return this.childTagged(97, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public COMMA(): TerminalNode | undefined { return this.childTagged(188, 0); }
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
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
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(181, 0); }
	public argumentList(): ArgumentListContext | undefined {
		return this.childTagged(-19, 0);
	}
	public DOT(): TerminalNode | undefined { return this.childTagged(192, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public subquery(): SubqueryContext | undefined {
		return this.childTagged(-21, 0);
	}
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public tableSource(): TableSourceContext | undefined {
		return this.childTagged(-45, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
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
	public PIVOT(): TerminalNode | undefined { return this.childTagged(121, 0); }
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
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
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
	public tableAlias(): TableAliasContext {
		return this.requiredChild(-50, 0);
	}
	public UNPIVOT(): TerminalNode | undefined { return this.childTagged(147, 0); }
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
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public pathColumn(): PathColumnContext[];
	public pathColumn(i: number): PathColumnContext;
	public pathColumn(i?: number): PathColumnContext | PathColumnContext[] {
		if (i === undefined) {
			return this.childrenTagged(-53);
		} else {
			return this.requiredChild(-53, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
	public EOF(): TerminalNode { return this.requiredChild(TsqlParser.EOF, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public STRING(): TerminalNode | undefined { return this.childTagged(177, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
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
	public VALUES(): TerminalNode | undefined { return this.childTagged(150, 0); }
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
	public UPDATE(): TerminalNode { return this.requiredChild(148, 0); }
	public writeTarget(): WriteTargetContext {
		return this.requiredChild(-55, 0);
	}
	public SET(): TerminalNode { return this.requiredChild(134, 0); }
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
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(181, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public WHERE(): TerminalNode { return this.requiredChild(154, 0); }
	public CURRENT(): TerminalNode | undefined { return this.childTagged(67, 0); }
	public OF(): TerminalNode | undefined { return this.childTagged(112, 0); }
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
	public WHEN(): TerminalNode { return this.requiredChild(153, 0); }
	public MATCHED(): TerminalNode { return this.requiredChild(5, 0); }
	public THEN(): TerminalNode { return this.requiredChild(138, 0); }
	public UPDATE(): TerminalNode | undefined { return this.childTagged(148, 0); }
	public SET(): TerminalNode | undefined { return this.childTagged(134, 0); }
	public setClauses(): SetClausesContext | undefined {
		return this.childTagged(-56, 0);
	}
	public DELETE(): TerminalNode | undefined { return this.childTagged(72, 0); }
	public INSERT(): TerminalNode | undefined { return this.childTagged(100, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(110, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(54, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public AND(): TerminalNode | undefined { return this.childTagged(46, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public VALUES(): TerminalNode | undefined { return this.childTagged(150, 0); }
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
	public VARIABLE(): TerminalNode { return this.requiredChild(181, 0); }
	public TABLE(): TerminalNode | undefined { return this.childTagged(136, 0); }
	public tableElements(): TableElementsContext | undefined {
		return this.childTagged(-85, 0);
	}
	public typeName(): TypeNameContext | undefined {
		return this.childTagged(-8, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(194, 0); }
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
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(181, 0); }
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
	public TRANSACTION(): TerminalNode | undefined { return this.childTagged(142, 0); }
	public TRAN(): TerminalNode | undefined { return this.childTagged(141, 0); }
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
	public ON(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(181, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(197, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(179, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(177, 0); }
	public BINARY(): TerminalNode | undefined { return this.childTagged(178, 0); }
	public COMMA(): TerminalNode | undefined { return this.childTagged(188, 0); }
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
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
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
			return this.childrenTagged(182);
		} else {
			return this.requiredChild(182, i);
		}
	}
	public EQUAL(): TerminalNode | undefined { return this.childTagged(194, 0); }
	public STRING(): TerminalNode | undefined { return this.childTagged(177, 0); }
	public VARIABLE(): TerminalNode[];
	public VARIABLE(i: number): TerminalNode;
	public VARIABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(181);
		} else {
			return this.requiredChild(181, i);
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public EQUAL(): TerminalNode | undefined { return this.childTagged(194, 0); }
	public VARIABLE(): TerminalNode[];
	public VARIABLE(i: number): TerminalNode;
	public VARIABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(181);
		} else {
			return this.requiredChild(181, i);
		}
	}
	public OUT(): TerminalNode | undefined { return this.childTagged(10, 0); }
	public OUTPUT(): TerminalNode | undefined { return this.childTagged(11, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(197, 0); }
	public PLUS(): TerminalNode | undefined { return this.childTagged(196, 0); }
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
			return this.childrenTagged(182);
		} else {
			return this.requiredChild(182, i);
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
	public PROC(): TerminalNode | undefined { return this.childTagged(124, 0); }
	public PROCEDURE(): TerminalNode | undefined { return this.childTagged(125, 0); }
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
	public parameters(): ParametersContext | undefined {
		return this.childTagged(-71, 0);
	}
	public moduleOptions(): ModuleOptionsContext | undefined {
		return this.childTagged(-73, 0);
	}
	public FOR(): TerminalNode | undefined { return this.childTagged(87, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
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
			return this.childrenTagged(184);
		} else {
			return this.requiredChild(184, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode[];
	public RIGHT_PAREN(i: number): TerminalNode;
	public RIGHT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(185);
		} else {
			return this.requiredChild(185, i);
		}
	}
	public RETURNS(): TerminalNode { return this.requiredChild(17, 0); }
	public TABLE(): TerminalNode | undefined { return this.childTagged(136, 0); }
	public RETURN(): TerminalNode | undefined { return this.childTagged(128, 0); }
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
	public VARIABLE(): TerminalNode | undefined { return this.childTagged(181, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 69; }
}


export class ParameterContext extends ParserRuleContext {
	public VARIABLE(): TerminalNode { return this.requiredChild(181, 0); }
	public typeName(): TypeNameContext {
		return this.requiredChild(-8, 0);
	}
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(111, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(194, 0); }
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
	public NOT(): TerminalNode | undefined { return this.childTagged(110, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(197, 0); }
	public PLUS(): TerminalNode | undefined { return this.childTagged(196, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 70; }
}


export class ModuleOptionsContext extends ParserRuleContext {
	public WITH(): TerminalNode { return this.requiredChild(156, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public STRING(): TerminalNode | undefined { return this.childTagged(177, 0); }
	public ON(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public NULL(): TerminalNode[];
	public NULL(i: number): TerminalNode;
	public NULL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(111);
		} else {
			return this.requiredChild(111, i);
		}
	}
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(182);
		} else {
			return this.requiredChild(182, i);
		}
	}
	public RETURNS(): TerminalNode | undefined { return this.childTagged(17, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(194, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 72; }
}


export class ExternalContext extends ParserRuleContext {
	public EXTERNAL(): TerminalNode { return this.requiredChild(85, 0); }
	public WORD(): TerminalNode { return this.requiredChild(182, 0); }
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
	public TRIGGER(): TerminalNode { return this.requiredChild(143, 0); }
	public objectName(): ObjectNameContext[];
	public objectName(i: number): ObjectNameContext;
	public objectName(i?: number): ObjectNameContext | ObjectNameContext[] {
		if (i === undefined) {
			return this.childrenTagged(-6);
		} else {
			return this.requiredChild(-6, i);
		}
	}
	public ON(): TerminalNode { return this.requiredChild(113, 0); }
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
			return this.childrenTagged(182);
		} else {
			return this.requiredChild(182, i);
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public NOT_FOR_REPLICATION(): TerminalNode | undefined { return this.childTagged(162, 0); }
	public external(): ExternalContext | undefined {
		return this.childTagged(-75, 0);
	}
	public OF(): TerminalNode | undefined { return this.childTagged(112, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 74; }
}


export class TriggerEventContext extends ParserRuleContext {
	public INSERT(): TerminalNode | undefined { return this.childTagged(100, 0); }
	public UPDATE(): TerminalNode | undefined { return this.childTagged(148, 0); }
	public DELETE(): TerminalNode | undefined { return this.childTagged(72, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 75; }
}


export class ViewContext extends ParserRuleContext {
	public VIEW(): TerminalNode { return this.requiredChild(151, 0); }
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
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public CHECK(): TerminalNode | undefined { return this.childTagged(57, 0); }
	public OPTION(): TerminalNode | undefined { return this.childTagged(115, 0); }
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
	public TABLE(): TerminalNode { return this.requiredChild(136, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public tableElements(): TableElementsContext {
		return this.requiredChild(-85, 0);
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
	public TABLE(): TerminalNode { return this.requiredChild(136, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public tableAction(): TableActionContext {
		return this.requiredChild(-98, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public CHECK(): TerminalNode | undefined { return this.childTagged(57, 0); }
	public NOCHECK(): TerminalNode | undefined { return this.childTagged(108, 0); }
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
	public ON(): TerminalNode { return this.requiredChild(113, 0); }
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
	public SCHEMA(): TerminalNode { return this.requiredChild(132, 0); }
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
	public TABLE(): TerminalNode | undefined { return this.childTagged(136, 0); }
	public tableElements(): TableElementsContext | undefined {
		return this.childTagged(-85, 0);
	}
	public NULL(): TerminalNode | undefined { return this.childTagged(111, 0); }
	public storage(): StorageContext[];
	public storage(i: number): StorageContext;
	public storage(i?: number): StorageContext | StorageContext[] {
		if (i === undefined) {
			return this.childrenTagged(-84);
		} else {
			return this.requiredChild(-84, i);
		}
	}
	public NOT(): TerminalNode | undefined { return this.childTagged(110, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TruncateTableContext extends DefinitionContext {
	public TRUNCATE(): TerminalNode { return this.requiredChild(144, 0); }
	public TABLE(): TerminalNode { return this.requiredChild(136, 0); }
	public objectName(): ObjectNameContext {
		return this.requiredChild(-6, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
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
	public REVOKE(): TerminalNode | undefined { return this.childTagged(129, 0); }
	public DENY(): TerminalNode | undefined { return this.childTagged(73, 0); }
	public TO(): TerminalNode | undefined { return this.childTagged(139, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	public ON(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public objectName(): ObjectNameContext | undefined {
		return this.childTagged(-6, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public OPTION(): TerminalNode | undefined { return this.childTagged(115, 0); }
	public CASCADE(): TerminalNode | undefined { return this.childTagged(55, 0); }
	public AS(): TerminalNode | undefined { return this.childTagged(48, 0); }
	public SCOPE(): TerminalNode | undefined { return this.childTagged(190, 0); }
	public nameList(): NameListContext | undefined {
		return this.childTagged(-7, 0);
	}
	public SCHEMA(): TerminalNode | undefined { return this.childTagged(132, 0); }
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SwitchTriggerContext extends DefinitionContext {
	public _objectName!: ObjectNameContext;
	public _triggers: ObjectNameContext[] = [];
	public _target!: ObjectNameContext;
	public TRIGGER(): TerminalNode { return this.requiredChild(143, 0); }
	public ON(): TerminalNode { return this.requiredChild(113, 0); }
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
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(ctx: DefinitionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class DroppedKindContext extends ParserRuleContext {
	public TABLE(): TerminalNode | undefined { return this.childTagged(136, 0); }
	public VIEW(): TerminalNode | undefined { return this.childTagged(151, 0); }
	public INDEX(): TerminalNode | undefined { return this.childTagged(98, 0); }
	public SEQUENCE(): TerminalNode | undefined { return this.childTagged(20, 0); }
	public SCHEMA(): TerminalNode | undefined { return this.childTagged(132, 0); }
	public SYNONYM(): TerminalNode | undefined { return this.childTagged(21, 0); }
	public TYPE(): TerminalNode | undefined { return this.childTagged(23, 0); }
	public PROC(): TerminalNode | undefined { return this.childTagged(124, 0); }
	public PROCEDURE(): TerminalNode | undefined { return this.childTagged(125, 0); }
	public FUNCTION(): TerminalNode | undefined { return this.childTagged(91, 0); }
	public TRIGGER(): TerminalNode | undefined { return this.childTagged(143, 0); }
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
	public ON(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public ALL(): TerminalNode | undefined { return this.childTagged(44, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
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
			return this.childrenTagged(113);
		} else {
			return this.requiredChild(113, i);
		}
	}
	public TO(): TerminalNode[];
	public TO(i: number): TerminalNode;
	public TO(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(139);
		} else {
			return this.requiredChild(139, i);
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	public LEFT_PAREN(): TerminalNode[];
	public LEFT_PAREN(i: number): TerminalNode;
	public LEFT_PAREN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(184);
		} else {
			return this.requiredChild(184, i);
		}
	}
	public SEMICOLON(): TerminalNode[];
	public SEMICOLON(i: number): TerminalNode;
	public SEMICOLON(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(189);
		} else {
			return this.requiredChild(189, i);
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
	public NUMBER(): TerminalNode | undefined { return this.childTagged(179, 0); }
	public DASH(): TerminalNode | undefined { return this.childTagged(197, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public BY(): TerminalNode | undefined { return this.childTagged(54, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 81; }
}


export class StorageContext extends ParserRuleContext {
	public ON(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public PRIMARY(): TerminalNode | undefined { return this.childTagged(122, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(194, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(179, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 82; }
}


export class TableElementsContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public tableElement(): TableElementContext[];
	public tableElement(i: number): TableElementContext;
	public tableElement(i?: number): TableElementContext | TableElementContext[] {
		if (i === undefined) {
			return this.childrenTagged(-86);
		} else {
			return this.requiredChild(-86, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public FOR_SYSTEM_TIME(): TerminalNode | undefined { return this.childTagged(163, 0); }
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
	public LEFT_PAREN(): TerminalNode | undefined { return this.childTagged(184, 0); }
	public expressions(): ExpressionsContext | undefined {
		return this.childTagged(-12, 0);
	}
	public RIGHT_PAREN(): TerminalNode | undefined { return this.childTagged(185, 0); }
	public NOT_FOR_REPLICATION(): TerminalNode | undefined { return this.childTagged(162, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(182);
		} else {
			return this.requiredChild(182, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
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
	public NULL(): TerminalNode { return this.requiredChild(111, 0); }
	public NOT(): TerminalNode | undefined { return this.childTagged(110, 0); }
	constructor(ctx: ConstraintRuleContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class KeyRuleContext extends ConstraintRuleContext {
	public PRIMARY(): TerminalNode | undefined { return this.childTagged(122, 0); }
	public KEY(): TerminalNode | undefined { return this.childTagged(105, 0); }
	public UNIQUE(): TerminalNode | undefined { return this.childTagged(146, 0); }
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
	public NONCLUSTERED(): TerminalNode | undefined { return this.childTagged(109, 0); }
	constructor(ctx: ConstraintRuleContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CheckRuleContext extends ConstraintRuleContext {
	public CHECK(): TerminalNode { return this.requiredChild(57, 0); }
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public expression(): ExpressionContext {
		return this.requiredChild(-11, 0);
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
	public NOT_FOR_REPLICATION(): TerminalNode | undefined { return this.childTagged(162, 0); }
	constructor(ctx: ConstraintRuleContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ForeignRuleContext extends ConstraintRuleContext {
	public _columns!: NameListContext;
	public _referenced!: NameListContext;
	public REFERENCES(): TerminalNode { return this.requiredChild(127, 0); }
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
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public VALUES(): TerminalNode | undefined { return this.childTagged(150, 0); }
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
	public __tset4001!: Token;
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
			return this.childrenTagged(196);
		} else {
			return this.requiredChild(196, i);
		}
	}
	public DASH(): TerminalNode[];
	public DASH(i: number): TerminalNode;
	public DASH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(197);
		} else {
			return this.requiredChild(197, i);
		}
	}
	public STAR(): TerminalNode[];
	public STAR(i: number): TerminalNode;
	public STAR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(198);
		} else {
			return this.requiredChild(198, i);
		}
	}
	public OPERATOR(): TerminalNode[];
	public OPERATOR(i: number): TerminalNode;
	public OPERATOR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(200);
		} else {
			return this.requiredChild(200, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 89; }
}


export class ConstraintStorageContext extends ParserRuleContext {
	public ON(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public name(): NameContext | undefined {
		return this.childTagged(-5, 0);
	}
	public PRIMARY(): TerminalNode | undefined { return this.childTagged(122, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public EQUAL(): TerminalNode | undefined { return this.childTagged(194, 0); }
	public NUMBER(): TerminalNode | undefined { return this.childTagged(179, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 90; }
}


export class ReferentialActionContext extends ParserRuleContext {
	public ON(): TerminalNode | undefined { return this.childTagged(113, 0); }
	public DELETE(): TerminalNode | undefined { return this.childTagged(72, 0); }
	public UPDATE(): TerminalNode | undefined { return this.childTagged(148, 0); }
	public CASCADE(): TerminalNode | undefined { return this.childTagged(55, 0); }
	public NO(): TerminalNode | undefined { return this.childTagged(7, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public SET(): TerminalNode | undefined { return this.childTagged(134, 0); }
	public NULL(): TerminalNode | undefined { return this.childTagged(111, 0); }
	public DEFAULT(): TerminalNode | undefined { return this.childTagged(71, 0); }
	public NOT_FOR_REPLICATION(): TerminalNode | undefined { return this.childTagged(162, 0); }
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
	public WHERE(): TerminalNode | undefined { return this.childTagged(154, 0); }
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
			return this.childrenTagged(146);
		} else {
			return this.requiredChild(146, i);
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
			return this.childrenTagged(109);
		} else {
			return this.requiredChild(109, i);
		}
	}
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(182);
		} else {
			return this.requiredChild(182, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 92; }
}


export class IndexKindContext extends ParserRuleContext {
	public UNIQUE(): TerminalNode | undefined { return this.childTagged(146, 0); }
	public CLUSTERED(): TerminalNode | undefined { return this.childTagged(59, 0); }
	public NONCLUSTERED(): TerminalNode | undefined { return this.childTagged(109, 0); }
	public PRIMARY(): TerminalNode | undefined { return this.childTagged(122, 0); }
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 93; }
}


export class IndexKeysContext extends ParserRuleContext {
	public LEFT_PAREN(): TerminalNode { return this.requiredChild(184, 0); }
	public orderItem(): OrderItemContext[];
	public orderItem(i: number): OrderItemContext;
	public orderItem(i?: number): OrderItemContext | OrderItemContext[] {
		if (i === undefined) {
			return this.childrenTagged(-25);
		} else {
			return this.requiredChild(-25, i);
		}
	}
	public RIGHT_PAREN(): TerminalNode { return this.requiredChild(185, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public WHERE(): TerminalNode | undefined { return this.childTagged(154, 0); }
	public expression(): ExpressionContext | undefined {
		return this.childTagged(-11, 0);
	}
	public USING(): TerminalNode | undefined { return this.childTagged(41, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(182);
		} else {
			return this.requiredChild(182, i);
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
	public WITH(): TerminalNode[];
	public WITH(i: number): TerminalNode;
	public WITH(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(156);
		} else {
			return this.requiredChild(156, i);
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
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
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
	public NOT_FOR_REPLICATION(): TerminalNode | undefined { return this.childTagged(162, 0); }
	public columnClause(): ColumnClauseContext[];
	public columnClause(i: number): ColumnClauseContext;
	public columnClause(i?: number): ColumnClauseContext | ColumnClauseContext[] {
		if (i === undefined) {
			return this.childrenTagged(-88);
		} else {
			return this.requiredChild(-88, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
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
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SwitchActionContext extends TableActionContext {
	public CONSTRAINT(): TerminalNode | undefined { return this.childTagged(63, 0); }
	public TRIGGER(): TerminalNode | undefined { return this.childTagged(143, 0); }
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
	public NOCHECK(): TerminalNode | undefined { return this.childTagged(108, 0); }
	public ENABLE(): TerminalNode | undefined { return this.childTagged(31, 0); }
	public DISABLE(): TerminalNode | undefined { return this.childTagged(30, 0); }
	public COMMA(): TerminalNode[];
	public COMMA(i: number): TerminalNode;
	public COMMA(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(188);
		} else {
			return this.requiredChild(188, i);
		}
	}
	constructor(ctx: TableActionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class OtherActionContext extends TableActionContext {
	public SET(): TerminalNode | undefined { return this.childTagged(134, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public WORD(): TerminalNode | undefined { return this.childTagged(182, 0); }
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
			return this.childrenTagged(179);
		} else {
			return this.requiredChild(179, i);
		}
	}
	public VARIABLE(): TerminalNode[];
	public VARIABLE(i: number): TerminalNode;
	public VARIABLE(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(181);
		} else {
			return this.requiredChild(181, i);
		}
	}
	public TO(): TerminalNode[];
	public TO(i: number): TerminalNode;
	public TO(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(139);
		} else {
			return this.requiredChild(139, i);
		}
	}
	public EQUAL(): TerminalNode[];
	public EQUAL(i: number): TerminalNode;
	public EQUAL(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.childrenTagged(194);
		} else {
			return this.requiredChild(194, i);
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
			return this.childrenTagged(192);
		} else {
			return this.requiredChild(192, i);
		}
	}
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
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
	public WITH(): TerminalNode | undefined { return this.childTagged(156, 0); }
	public group(): GroupContext | undefined {
		return this.childTagged(-10, 0);
	}
	public COLUMN(): TerminalNode | undefined { return this.childTagged(61, 0); }
	public CONSTRAINT(): TerminalNode | undefined { return this.childTagged(63, 0); }
	public PERIOD(): TerminalNode | undefined { return this.childTagged(35, 0); }
	public FOR_SYSTEM_TIME(): TerminalNode | undefined { return this.childTagged(163, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return 97; }
}


