-- PostgreSQL would give each of the later names to a part of the table.
CREATE SCHEMA Shop
GO
CREATE TABLE Shop.Item (Id int IDENTITY PRIMARY KEY, Code int UNIQUE)
CREATE SEQUENCE Shop.Item_Id_Seq START WITH 50
CREATE INDEX Item_Pkey ON Shop.Item (Code, Id)
CREATE TABLE Shop.Item_Code_Key (Code int)
GO
INSERT Shop.Item (Code) VALUES (7)
INSERT Shop.Item_Code_Key VALUES (8)
SELECT Id, Code FROM Shop.Item
SELECT Code FROM Shop.Item_Code_Key
SELECT NEXT VALUE FOR Shop.Item_Id_Seq
DROP INDEX Item_Pkey ON Shop.Item
