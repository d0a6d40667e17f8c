// Generated from grammars/TsqlLexer.g4 by scripts/generate.js. Do not edit.
// @ts-nocheck
import { ATN } from "antlr4ts/atn/ATN.js";
import { ATNDeserializer } from "antlr4ts/atn/ATNDeserializer.js";
import { CharStream } from "antlr4ts/CharStream.js";
import { Lexer } from "antlr4ts/Lexer.js";
import { LexerATNSimulator } from "antlr4ts/atn/LexerATNSimulator.js";
import { NotNull } from "antlr4ts/Decorators.js";
import { Override } from "antlr4ts/Decorators.js";
import { RuleContext } from "antlr4ts/RuleContext.js";
import { Vocabulary } from "antlr4ts/Vocabulary.js";
import { VocabularyImpl } from "antlr4ts/VocabularyImpl.js";

import * as Utils from "antlr4ts/misc/Utils.js";


export class TsqlLexer extends Lexer {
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

	// tslint:disable:no-trailing-whitespace
	public static readonly channelNames: string[] = [
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	];

	// tslint:disable:no-trailing-whitespace
	public static readonly modeNames: string[] = [
		"DEFAULT_MODE",
	];

	public static readonly ruleNames: string[] = [
		"SPACE", "LINE_COMMENT", "BLOCK_COMMENT", "STRING", "BINARY", "NUMBER", 
		"MONEY", "VARIABLE", "WORD", "QUOTED_NAME", "LEFT_PAREN", "RIGHT_PAREN", 
		"LEFT_BRACE", "RIGHT_BRACE", "COMMA", "SEMICOLON", "SCOPE", "COLON", "DOT", 
		"COMPOUND", "EQUAL", "COMPARISON", "PLUS", "DASH", "STAR", "TILDE", "OPERATOR", 
		"OPEN_STRING", "OPEN_COMMENT", "STRAY", "BLANK", "DIGITS", "DECIMAL", 
		"LETTER", "WORD_PART",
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
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(TsqlLexer._LITERAL_NAMES, TsqlLexer._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return TsqlLexer.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace


	constructor(input: CharStream) {
		super(input);
		this._interp = new LexerATNSimulator(TsqlLexer._ATN, this);
	}

	// @Override
	public get grammarFileName(): string { return "TsqlLexer.g4"; }

	// @Override
	public get ruleNames(): string[] { return TsqlLexer.ruleNames; }

	// @Override
	public get serializedATN(): string { return TsqlLexer._serializedATN; }

	// @Override
	public get channelNames(): string[] { return TsqlLexer.channelNames; }

	// @Override
	public get modeNames(): string[] { return TsqlLexer.modeNames; }

	// @Override
	public action(_localctx: RuleContext, ruleIndex: number, actionIndex: number): void {
		switch (ruleIndex) {
		case 2:
			this.BLOCK_COMMENT_action(_localctx, actionIndex);
			break;
		}
	}
	private BLOCK_COMMENT_action(_localctx: RuleContext, actionIndex: number): void {
		switch (actionIndex) {
		case 0:

			    let depth = 1;
			    while (depth > 0 && this._input.LA(1) !== -1) {
			        const pair = String.fromCharCode(this._input.LA(1), this._input.LA(2));
			        const change = pair === '/' + '*' ? 1 : pair === '*' + '/' ? -1 : 0;
			        this._input.seek(this._input.index + (change === 0 ? 1 : 2));
			        depth += change;
			    }
			    if (depth > 0) this.type = TsqlLexer.OPEN_COMMENT;
			    else this.channel = Lexer.HIDDEN;

			break;
		}
	}

	public static readonly _serializedATN: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x02\xD2\u011C\b\x01" +
		"\x04\x02\t\x02\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06" +
		"\x04\x07\t\x07\x04\b\t\b\x04\t\t\t\x04\n\t\n\x04\v\t\v\x04\f\t\f\x04\r" +
		"\t\r\x04\x0E\t\x0E\x04\x0F\t\x0F\x04\x10\t\x10\x04\x11\t\x11\x04\x12\t" +
		"\x12\x04\x13\t\x13\x04\x14\t\x14\x04\x15\t\x15\x04\x16\t\x16\x04\x17\t" +
		"\x17\x04\x18\t\x18\x04\x19\t\x19\x04\x1A\t\x1A\x04\x1B\t\x1B\x04\x1C\t" +
		"\x1C\x04\x1D\t\x1D\x04\x1E\t\x1E\x04\x1F\t\x1F\x04 \t \x04!\t!\x04\"\t" +
		"\"\x04#\t#\x04$\t$\x03\x02\x06\x02K\n\x02\r\x02\x0E\x02L\x03\x02\x03\x02" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03U\n\x03\f\x03\x0E\x03X\v\x03\x03" +
		"\x03\x03\x03\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x05\x05\x05b" +
		"\n\x05\x03\x05\x03\x05\x03\x05\x03\x05\x07\x05h\n\x05\f\x05\x0E\x05k\v" +
		"\x05\x03\x05\x03\x05\x03\x06\x03\x06\x03\x06\x07\x06r\n\x06\f\x06\x0E" +
		"\x06u\v\x06\x03\x07\x03\x07\x03\x07\x05\x07z\n\x07\x03\x07\x05\x07}\n" +
		"\x07\x03\b\x03\b\x05\b\x81\n\b\x03\b\x03\b\x03\t\x03\t\x06\t\x87\n\t\r" +
		"\t\x0E\t\x88\x03\n\x03\n\x03\n\x03\n\x05\n\x8F\n\n\x03\n\x07\n\x92\n\n" +
		"\f\n\x0E\n\x95\v\n\x03\v\x03\v\x03\v\x03\v\x07\v\x9B\n\v\f\v\x0E\v\x9E" +
		"\v\v\x03\v\x03\v\x03\v\x03\v\x03\v\x07\v\xA5\n\v\f\v\x0E\v\xA8\v\v\x03" +
		"\v\x05\v\xAB\n\v\x03\f\x03\f\x03\r\x03\r\x03\x0E\x03\x0E\x03\x0F\x03\x0F" +
		"\x03\x10\x03\x10\x03\x11\x03\x11\x03\x12\x03\x12\x03\x12\x03\x13\x03\x13" +
		"\x03\x14\x03\x14\x03\x15\x03\x15\x03\x15\x03\x16\x03\x16\x03\x17\x03\x17" +
		"\x07\x17\xC7\n\x17\f\x17\x0E\x17\xCA\v\x17\x03\x17\x03\x17\x03\x17\x07" +
		"\x17\xCF\n\x17\f\x17\x0E\x17\xD2\v\x17\x03\x17\x03\x17\x03\x17\x07\x17" +
		"\xD7\n\x17\f\x17\x0E\x17\xDA\v\x17\x03\x17\x03\x17\x05\x17\xDE\n\x17\x03" +
		"\x18\x03\x18\x03\x19\x03\x19\x03\x1A\x03\x1A\x03\x1B\x03\x1B\x03\x1C\x03" +
		"\x1C\x03\x1C\x03\x1C\x03\x1C\x03\x1C\x03\x1C\x05\x1C\xEF\n\x1C\x03\x1D" +
		"\x05\x1D\xF2\n\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x07\x1D\xF8\n\x1D\f" +
		"\x1D\x0E\x1D\xFB\v\x1D\x03\x1D\x03\x1D\x03\x1E\x03\x1E\x03\x1E\x03\x1E" +
		"\x03\x1F\x03\x1F\x03 \x03 \x03!\x06!\u0108\n!\r!\x0E!\u0109\x03\"\x03" +
		"\"\x03\"\x05\"\u010F\n\"\x05\"\u0111\n\"\x03\"\x03\"\x05\"\u0115\n\"\x03" +
		"#\x03#\x03$\x03$\x05$\u011B\n$\x02\x02\x02%\x03\x02\xB5\x05\x02\xB6\x07" +
		"\x02\xB7\t\x02\xB8\v\x02\xB9\r\x02\xBA\x0F\x02\xBB\x11\x02\xBC\x13\x02" +
		"\xBD\x15\x02\xBE\x17\x02\xBF\x19\x02\xC0\x1B\x02\xC1\x1D\x02\xC2\x1F\x02" +
		"\xC3!\x02\xC4#\x02\xC5%\x02\xC6\'\x02\xC7)\x02\xC8+\x02\xC9-\x02\xCA/" +
		"\x02\xCB1\x02\xCC3\x02\xCD5\x02\xCE7\x02\xCF9\x02\xD0;\x02\xD1=\x02\xD2" +
		"?\x02\x02A\x02\x02C\x02\x02E\x02\x02G\x02\x02\x03\x02\x16\t\x02\v\x0F" +
		"\x1C\x1C\"\"\xA2\xA2\u2002\u200D\u3002\u3002\uFF01\uFF01\x04\x02\f\f\x0F" +
		"\x0F\x04\x02PPpp\x03\x02))\x04\x02ZZzz\x05\x022;CHch\x04\x02GGgg\x04\x02" +
		"--//\x06\x02&&\xA5\xA5\xA7\xA7\u20AE\u20AE\x03\x02__\x03\x02$$\b\x02\'" +
		"(,-//11``~~\x03\x02?@\x03\x02>@\x04\x02>>@@\x06\x02\'(11``~~\x04\x02\v" +
		"\v\"\"\x03\x022;\t\x02C\\aac|\xAC\u2001\u2C02\u3001\u3003\uFF00\uFF02" +
		"\uFFFF\x05\x02%&2;BB\x02\u0139\x02\x03\x03\x02\x02\x02\x02\x05\x03\x02" +
		"\x02\x02\x02\x07\x03\x02\x02\x02\x02\t\x03\x02\x02\x02\x02\v\x03\x02\x02" +
		"\x02\x02\r\x03\x02\x02\x02\x02\x0F\x03\x02\x02\x02\x02\x11\x03\x02\x02" +
		"\x02\x02\x13\x03\x02\x02\x02\x02\x15\x03\x02\x02\x02\x02\x17\x03\x02\x02" +
		"\x02\x02\x19\x03\x02\x02\x02\x02\x1B\x03\x02\x02\x02\x02\x1D\x03\x02\x02" +
		"\x02\x02\x1F\x03\x02\x02\x02\x02!\x03\x02\x02\x02\x02#\x03\x02\x02\x02" +
		"\x02%\x03\x02\x02\x02\x02\'\x03\x02\x02\x02\x02)\x03\x02\x02\x02\x02+" +
		"\x03\x02\x02\x02\x02-\x03\x02\x02\x02\x02/\x03\x02\x02\x02\x021\x03\x02" +
		"\x02\x02\x023\x03\x02\x02\x02\x025\x03\x02\x02\x02\x027\x03\x02\x02\x02" +
		"\x029\x03\x02\x02\x02\x02;\x03\x02\x02\x02\x02=\x03\x02\x02\x02\x03J\x03" +
		"\x02\x02\x02\x05P\x03\x02\x02\x02\x07[\x03\x02\x02\x02\ta\x03\x02\x02" +
		"\x02\vn\x03\x02\x02\x02\rv\x03\x02\x02\x02\x0F~\x03\x02\x02\x02\x11\x84" +
		"\x03\x02\x02\x02\x13\x8E\x03\x02\x02\x02\x15\xAA\x03\x02\x02\x02\x17\xAC" +
		"\x03\x02\x02\x02\x19\xAE\x03\x02\x02\x02\x1B\xB0\x03\x02\x02\x02\x1D\xB2" +
		"\x03\x02\x02\x02\x1F\xB4\x03\x02\x02\x02!\xB6\x03\x02\x02\x02#\xB8\x03" +
		"\x02\x02\x02%\xBB\x03\x02\x02\x02\'\xBD\x03\x02\x02\x02)\xBF\x03\x02\x02" +
		"\x02+\xC2\x03\x02\x02\x02-\xDD\x03\x02\x02\x02/\xDF\x03\x02\x02\x021\xE1" +
		"\x03\x02\x02\x023\xE3\x03\x02\x02\x025\xE5\x03\x02\x02\x027\xEE\x03\x02" +
		"\x02\x029\xF1\x03\x02\x02\x02;\xFE\x03\x02\x02\x02=\u0102\x03\x02\x02" +
		"\x02?\u0104\x03\x02\x02\x02A\u0107\x03\x02\x02\x02C\u0114\x03\x02\x02" +
		"\x02E\u0116\x03\x02\x02\x02G\u011A\x03\x02\x02\x02IK\t\x02\x02\x02JI\x03" +
		"\x02\x02\x02KL\x03\x02\x02\x02LJ\x03\x02\x02\x02LM\x03\x02\x02\x02MN\x03" +
		"\x02\x02\x02NO\b\x02\x02\x02O\x04\x03\x02\x02\x02PQ\x07/\x02\x02QR\x07" +
		"/\x02\x02RV\x03\x02\x02\x02SU\n\x03\x02\x02TS\x03\x02\x02\x02UX\x03\x02" +
		"\x02\x02VT\x03\x02\x02\x02VW\x03\x02\x02\x02WY\x03\x02\x02\x02XV\x03\x02" +
		"\x02\x02YZ\b\x03\x03\x02Z\x06\x03\x02\x02\x02[\\\x071\x02\x02\\]\x07," +
		"\x02\x02]^\x03\x02\x02\x02^_\b\x04\x04\x02_\b\x03\x02\x02\x02`b\t\x04" +
		"\x02\x02a`\x03\x02\x02\x02ab\x03\x02\x02\x02bc\x03\x02\x02\x02ci\x07)" +
		"\x02\x02dh\n\x05\x02\x02ef\x07)\x02\x02fh\x07)\x02\x02gd\x03\x02\x02\x02" +
		"ge\x03\x02\x02\x02hk\x03\x02\x02\x02ig\x03\x02\x02\x02ij\x03\x02\x02\x02" +
		"jl\x03\x02\x02\x02ki\x03\x02\x02\x02lm\x07)\x02\x02m\n\x03\x02\x02\x02" +
		"no\x072\x02\x02os\t\x06\x02\x02pr\t\x07\x02\x02qp\x03\x02\x02\x02ru\x03" +
		"\x02\x02\x02sq\x03\x02\x02\x02st\x03\x02\x02\x02t\f\x03\x02\x02\x02us" +
		"\x03\x02\x02\x02v|\x05C\"\x02wy\t\b\x02\x02xz\t\t\x02\x02yx\x03\x02\x02" +
		"\x02yz\x03\x02\x02\x02z{\x03\x02\x02\x02{}\x05A!\x02|w\x03\x02\x02\x02" +
		"|}\x03\x02\x02\x02}\x0E\x03\x02\x02\x02~\x80\t\n\x02\x02\x7F\x81\t\t\x02" +
		"\x02\x80\x7F\x03\x02\x02\x02\x80\x81\x03\x02\x02\x02\x81\x82\x03\x02\x02" +
		"\x02\x82\x83\x05C\"\x02\x83\x10\x03\x02\x02\x02\x84\x86\x07B\x02\x02\x85" +
		"\x87\x05G$\x02\x86\x85\x03\x02\x02\x02\x87\x88\x03\x02\x02\x02\x88\x86" +
		"\x03\x02\x02\x02\x88\x89\x03\x02\x02\x02\x89\x12\x03\x02\x02\x02\x8A\x8F" +
		"\x05E#\x02\x8B\x8F\x07%\x02\x02\x8C\x8D\x07&\x02\x02\x8D\x8F\x05E#\x02" +
		"\x8E\x8A\x03\x02\x02\x02\x8E\x8B\x03\x02\x02\x02\x8E\x8C\x03\x02\x02\x02" +
		"\x8F\x93\x03\x02\x02\x02\x90\x92\x05G$\x02\x91\x90\x03\x02\x02\x02\x92" +
		"\x95\x03\x02\x02\x02\x93\x91\x03\x02\x02\x02\x93\x94\x03\x02\x02\x02\x94" +
		"\x14\x03\x02\x02\x02\x95\x93\x03\x02\x02\x02\x96\x9C\x07]\x02\x02\x97" +
		"\x9B\n\v\x02\x02\x98\x99\x07_\x02\x02\x99\x9B\x07_\x02\x02\x9A\x97\x03" +
		"\x02\x02\x02\x9A\x98\x03\x02\x02\x02\x9B\x9E\x03\x02\x02\x02\x9C\x9A\x03" +
		"\x02\x02\x02\x9C\x9D\x03\x02\x02\x02\x9D\x9F\x03\x02\x02\x02\x9E\x9C\x03" +
		"\x02\x02\x02\x9F\xAB\x07_\x02\x02\xA0\xA6\x07$\x02\x02\xA1\xA5\n\f\x02" +
		"\x02\xA2\xA3\x07$\x02\x02\xA3\xA5\x07$\x02\x02\xA4\xA1\x03\x02\x02\x02" +
		"\xA4\xA2\x03\x02\x02\x02\xA5\xA8\x03\x02\x02\x02\xA6\xA4\x03\x02\x02\x02" +
		"\xA6\xA7\x03\x02\x02\x02\xA7\xA9\x03\x02\x02\x02\xA8\xA6\x03\x02\x02\x02" +
		"\xA9\xAB\x07$\x02\x02\xAA\x96\x03\x02\x02\x02\xAA\xA0\x03\x02\x02\x02" +
		"\xAB\x16\x03\x02\x02\x02\xAC\xAD\x07*\x02\x02\xAD\x18\x03\x02\x02\x02" +
		"\xAE\xAF\x07+\x02\x02\xAF\x1A\x03\x02\x02\x02\xB0\xB1\x07}\x02\x02\xB1" +
		"\x1C\x03\x02\x02\x02\xB2\xB3\x07\x7F\x02\x02\xB3\x1E\x03\x02\x02\x02\xB4" +
		"\xB5\x07.\x02\x02\xB5 \x03\x02\x02\x02\xB6\xB7\x07=\x02\x02\xB7\"\x03" +
		"\x02\x02\x02\xB8\xB9\x07<\x02\x02\xB9\xBA\x07<\x02\x02\xBA$\x03\x02\x02" +
		"\x02\xBB\xBC\x07<\x02\x02\xBC&\x03\x02\x02\x02\xBD\xBE\x070\x02\x02\xBE" +
		"(\x03\x02\x02\x02\xBF\xC0\t\r\x02\x02\xC0\xC1\x07?\x02\x02\xC1*\x03\x02" +
		"\x02\x02\xC2\xC3\x07?\x02\x02\xC3,\x03\x02\x02\x02\xC4\xC8\x07>\x02\x02" +
		"\xC5\xC7\x05? \x02\xC6\xC5\x03\x02\x02\x02\xC7\xCA\x03\x02\x02\x02\xC8" +
		"\xC6\x03\x02\x02\x02\xC8\xC9\x03\x02\x02\x02\xC9\xCB\x03\x02\x02\x02\xCA" +
		"\xC8\x03\x02\x02\x02\xCB\xDE\t\x0E\x02\x02\xCC\xD0\x07@\x02\x02\xCD\xCF" +
		"\x05? \x02\xCE\xCD\x03\x02\x02\x02\xCF\xD2\x03\x02\x02\x02\xD0\xCE\x03" +
		"\x02\x02\x02\xD0\xD1\x03\x02\x02\x02\xD1\xD3\x03\x02\x02\x02\xD2\xD0\x03" +
		"\x02\x02\x02\xD3\xDE\x07?\x02\x02\xD4\xD8\x07#\x02\x02\xD5\xD7\x05? \x02" +
		"\xD6\xD5\x03\x02\x02\x02\xD7\xDA\x03\x02\x02\x02\xD8\xD6\x03\x02\x02\x02" +
		"\xD8\xD9\x03\x02\x02\x02\xD9\xDB\x03\x02\x02\x02\xDA\xD8\x03\x02\x02\x02" +
		"\xDB\xDE\t\x0F\x02\x02\xDC\xDE\t\x10\x02\x02\xDD\xC4\x03\x02\x02\x02\xDD" +
		"\xCC\x03\x02\x02\x02\xDD\xD4\x03\x02\x02\x02\xDD\xDC\x03\x02\x02\x02\xDE" +
		".\x03\x02\x02\x02\xDF\xE0\x07-\x02\x02\xE00\x03\x02\x02\x02\xE1\xE2\x07" +
		"/\x02\x02\xE22\x03\x02\x02\x02\xE3\xE4\x07,\x02\x02\xE44\x03\x02\x02\x02" +
		"\xE5\xE6\x07\x80\x02\x02\xE66\x03\x02\x02\x02\xE7\xEF\t\x11\x02\x02\xE8" +
		"\xE9\x07>\x02\x02\xE9\xEF\x07>\x02\x02\xEA\xEB\x07@\x02\x02\xEB\xEF\x07" +
		"@\x02\x02\xEC\xED\x07~\x02\x02\xED\xEF\x07~\x02\x02\xEE\xE7\x03\x02\x02" +
		"\x02\xEE\xE8\x03\x02\x02\x02\xEE\xEA\x03\x02\x02\x02\xEE\xEC\x03\x02\x02" +
		"\x02\xEF8\x03\x02\x02\x02\xF0\xF2\t\x04\x02\x02\xF1\xF0\x03\x02\x02\x02" +
		"\xF1\xF2\x03\x02\x02\x02\xF2\xF3\x03\x02\x02\x02\xF3\xF9\x07)\x02\x02" +
		"\xF4\xF8\n\x05\x02\x02\xF5\xF6\x07)\x02\x02\xF6\xF8\x07)\x02\x02\xF7\xF4" +
		"\x03\x02\x02\x02\xF7\xF5\x03\x02\x02\x02\xF8\xFB\x03\x02\x02\x02\xF9\xF7" +
		"\x03\x02\x02\x02\xF9\xFA\x03\x02\x02\x02\xFA\xFC\x03\x02\x02\x02\xFB\xF9" +
		"\x03\x02\x02\x02\xFC\xFD\x07\x02\x02\x03\xFD:\x03\x02\x02\x02\xFE\xFF" +
		"\x07\x02\x02\x02\xFF\u0100\x071\x02\x02\u0100\u0101\x07,\x02\x02\u0101" +
		"<\x03\x02\x02\x02\u0102\u0103\v\x02\x02\x02\u0103>\x03\x02\x02\x02\u0104" +
		"\u0105\t\x12\x02\x02\u0105@\x03\x02\x02\x02\u0106\u0108\t\x13\x02\x02" +
		"\u0107\u0106\x03\x02\x02\x02\u0108\u0109\x03\x02\x02\x02\u0109\u0107\x03" +
		"\x02\x02\x02\u0109\u010A\x03\x02\x02\x02\u010AB\x03\x02\x02\x02\u010B" +
		"\u0110\x05A!\x02\u010C\u010E\x070\x02\x02\u010D\u010F\x05A!\x02\u010E" +
		"\u010D\x03\x02\x02\x02\u010E\u010F\x03\x02\x02\x02\u010F\u0111\x03\x02" +
		"\x02\x02\u0110\u010C\x03\x02\x02\x02\u0110\u0111\x03\x02\x02\x02\u0111" +
		"\u0115\x03\x02\x02\x02\u0112\u0113\x070\x02\x02\u0113\u0115\x05A!\x02" +
		"\u0114\u010B\x03\x02\x02\x02\u0114\u0112\x03\x02\x02\x02\u0115D\x03\x02" +
		"\x02\x02\u0116\u0117\t\x14\x02\x02\u0117F\x03\x02\x02\x02\u0118\u011B" +
		"\x05E#\x02\u0119\u011B\t\x15\x02\x02\u011A\u0118\x03\x02\x02\x02\u011A" +
		"\u0119\x03\x02\x02\x02\u011BH\x03\x02\x02\x02!\x02LVagisy|\x80\x88\x8E" +
		"\x93\x9A\x9C\xA4\xA6\xAA\xC8\xD0\xD8\xDD\xEE\xF1\xF7\xF9\u0109\u010E\u0110" +
		"\u0114\u011A\x05\b\x02\x02\x02\x03\x02\x03\x04\x02";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!TsqlLexer.__ATN) {
			TsqlLexer.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(TsqlLexer._serializedATN));
		}

		return TsqlLexer.__ATN;
	}

}

