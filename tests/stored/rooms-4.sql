BEGIN TRANSACTION;
CREATE TABLE consent_alembic (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT consent_alembic_pkc PRIMARY KEY (version_num)
);
INSERT INTO "consent_alembic" VALUES('4');
CREATE TABLE consent_ballots (
	code VARCHAR(16) NOT NULL, 
	round INTEGER NOT NULL, 
	voter VARCHAR(64) NOT NULL, 
	serial INTEGER NOT NULL, 
	source VARCHAR(16) NOT NULL, 
	content JSON NOT NULL, 
	PRIMARY KEY (code, round, voter), 
	FOREIGN KEY(code) REFERENCES consent_rooms (code) ON DELETE CASCADE
)
 WITHOUT ROWID

;
INSERT INTO "consent_ballots" VALUES('T7SS3YWM',1,'7ae65696ffcc9fc42feb6bb736897c3cfc915975c08e7d48cca3e641eb9b6350',1,'phone','{"ideal": [0.5, 0.2], "radius": 0.25}');
INSERT INTO "consent_ballots" VALUES('VVRZKYUZ',1,'0beccdd1c9b69063cc5ab579bb5ca39c094d093236126ea0ada7aa585a2b7de0',1,'paper','{"places": [1, 2, 3, 4], "line": 3, "group": "", "notes": ["", "", "", ""]}');
INSERT INTO "consent_ballots" VALUES('VVRZKYUZ',1,'462b1179d4e956df125e8716c830497c6ddcf574283b62ca11dbd02c4a04a4f9',1,'phone','{"places": [4, 1, 2, 3], "line": 1, "group": "", "notes": ["Quieter", "", "", ""]}');
INSERT INTO "consent_ballots" VALUES('VVRZKYUZ',1,'b9b3323c35d9516b57b046a6896f5662b13a7583e0011857922207fd545cb0a1',1,'paper','{"places": [1, 2, 3, 4], "line": 3, "group": "", "notes": ["", "", "", ""]}');
INSERT INTO "consent_ballots" VALUES('VVRZKYUZ',1,'d172a38a5e809fe0de7599003e4025f759665bc03ce84321ac217fcd6acbc7cc',1,'paper','{"places": [1, 2, 3, 4], "line": 3, "group": "", "notes": ["", "", "", ""]}');
CREATE TABLE consent_members (
	code VARCHAR(16) NOT NULL, 
	number INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	email TEXT NOT NULL, 
	shares BIGINT NOT NULL, 
	issue INTEGER NOT NULL, 
	code_hash VARCHAR(64) NOT NULL, 
	PRIMARY KEY (code, number), 
	FOREIGN KEY(code) REFERENCES consent_rooms (code) ON DELETE CASCADE, 
	UNIQUE (code_hash)
);
CREATE TABLE consent_rooms (
	code VARCHAR(16) NOT NULL, 
	ticket VARCHAR(32) NOT NULL, 
	secret_hash VARCHAR(64) NOT NULL, 
	pass_hash VARCHAR(64) NOT NULL, 
	agreed TEXT NOT NULL, 
	groups JSON NOT NULL, 
	round INTEGER NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	expires BIGINT NOT NULL, 
	reached BOOLEAN NOT NULL, procedure JSON, 
	PRIMARY KEY (code)
);
INSERT INTO "consent_rooms" VALUES('VVRZKYUZ','d31df256999d91c4','d4e163cc82749c09e94671697b31d2ed307750a5e4387b750c354f23e9950983','80bec61f149e3e06f6cdcad6f282274197f6e45425f811dc467e177dd86dcb8f','awvc','[]',2,'open',1799215931,0,'{"way": "most-accepted", "quorum": "", "members": 0, "shares": 0, "unit": "1", "secrecy": "secret", "zone": "UTC", "scene": "", "fallback": "amend", "status_quo": "Leave things as they are", "is_quick": true}');
INSERT INTO "consent_rooms" VALUES('T7SS3YWM','ce6536624dc2dea5','4ea087ca260575e0e9c5c1e00b12b2d75237c0f46b1a7d3121934a43425997e3','de91e862e3eaea2030b0cced4a7d8aad834442b66892682043288ce98ff329af','dvc','[]',2,'open',1799215932,0,'{"way": "", "quorum": "", "members": 0, "shares": 0, "unit": "1", "secrecy": "secret", "zone": "UTC", "scene": "{\"format\": 1, \"title\": \"\", \"polygon\": [[0.0, 0.0], [1.0, 0.0], [0.5, 0.866]], \"shares\": [\"A\", \"B\", \"C\"], \"sites\": [], \"voters\": []}\n", "fallback": "", "status_quo": "", "is_quick": false}');
CREATE TABLE consent_rounds (
	code VARCHAR(16) NOT NULL, 
	number INTEGER NOT NULL, 
	question TEXT NOT NULL, 
	options JSON NOT NULL, 
	shown_notes JSON NOT NULL, details JSON, seed BIGINT, closes BIGINT, revealed BIGINT, list_change JSON, 
	PRIMARY KEY (code, number), 
	FOREIGN KEY(code) REFERENCES consent_rooms (code) ON DELETE CASCADE
);
INSERT INTO "consent_rounds" VALUES('VVRZKYUZ',1,'Heating?','["Pump", "Gas", "Wood", "Leave things as they are"]','[0]','{}',516494,NULL,1798611132,NULL);
INSERT INTO "consent_rounds" VALUES('VVRZKYUZ',2,'Heating?','["Pump", "Gas"]','[]','{}',365601,NULL,NULL,'{"took": "1", "takes": "2", "in_shares": false, "gain": ["Pump"], "lose": [], "has_new_options": false}');
INSERT INTO "consent_rounds" VALUES('T7SS3YWM',1,'Budget?','[]','[]','{}',381456,NULL,1798611132,NULL);
INSERT INTO "consent_rounds" VALUES('T7SS3YWM',2,'Budget?','[]','[]','{}',523240,NULL,NULL,'null');
CREATE TABLE consent_schema (
	version INTEGER NOT NULL, 
	PRIMARY KEY (version)
);
INSERT INTO "consent_schema" VALUES(4);
CREATE TABLE consent_used (
	code VARCHAR(16) NOT NULL, 
	round INTEGER NOT NULL, 
	member INTEGER NOT NULL, 
	on_paper BOOLEAN NOT NULL, 
	PRIMARY KEY (code, round, member), 
	FOREIGN KEY(code) REFERENCES consent_rooms (code) ON DELETE CASCADE
)
 WITHOUT ROWID

;
COMMIT;
