BEGIN TRANSACTION;
CREATE TABLE consent_alembic (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT consent_alembic_pkc PRIMARY KEY (version_num)
);
INSERT INTO "consent_alembic" VALUES('3');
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
INSERT INTO "consent_ballots" VALUES('GSUWRB5K',1,'40391df42bba72b0c0ad7fb254d7b500d7223620f54d057859e2d0ac8944e64f',1,'phone','{"places": [1, 2], "line": 1, "group": "", "notes": ["", ""], "shares": 3}');
INSERT INTO "consent_ballots" VALUES('GSUWRB5K',1,'a739c8cb334b22c0f0cfde5e56a6941623c296382ba228dd84eda5515295e1ab',1,'paper','{"places": [1, 2], "line": 2, "group": "", "notes": ["", ""], "shares": 4}');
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
INSERT INTO "consent_members" VALUES('GSUWRB5K',1,'Flat 1','',3,1,'f739a497a2fc40e897871c7180939fd9fff53515c124345df54fabe42e25cd70');
INSERT INTO "consent_members" VALUES('GSUWRB5K',2,'Flat 2','',4,1,'be4e2b71d10ede7ffc51cae526908f439d8f8927c748418462d9a439e26df698');
INSERT INTO "consent_members" VALUES('GSUWRB5K',3,'Flat 3','',8,2,'812d45eed1bc06df3887ab9c92a940fa15c1db914b0aa77a2933b802bc409bcf');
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
INSERT INTO "consent_rooms" VALUES('GSUWRB5K','6aa2e8baf6907883','4c64df275b92298e21cc431dd80d29cd5e61eeeb9f04cf21eb21fe7fe8a6e25c','1876ffe7caeb373c7efb016f9e8c404d601bbd298f58ca79c0dafa7164fa89d9','dvc','[]',2,'open',1806075442,0,'{"way": "head-to-head", "quorum": "1/2", "members": 3, "shares": 15, "unit": "1/2", "secrecy": "open", "zone": "Europe/Berlin"}');
CREATE TABLE consent_rounds (
	code VARCHAR(16) NOT NULL, 
	number INTEGER NOT NULL, 
	question TEXT NOT NULL, 
	options JSON NOT NULL, 
	shown_notes JSON NOT NULL, details JSON, seed BIGINT, closes BIGINT, revealed BIGINT, 
	PRIMARY KEY (code, number), 
	FOREIGN KEY(code) REFERENCES consent_rooms (code) ON DELETE CASCADE
);
INSERT INTO "consent_rounds" VALUES('GSUWRB5K',1,'Roof?','["Tiles", "Tin"]','[]','{"Tin": ["Loud", "https://example.org"]}',210006,1798299442,1798213042);
INSERT INTO "consent_rounds" VALUES('GSUWRB5K',2,'Roof?','["Tiles", "Turf"]','[]','{}',278790,NULL,NULL);
CREATE TABLE consent_schema (
	version INTEGER NOT NULL, 
	PRIMARY KEY (version)
);
INSERT INTO "consent_schema" VALUES(3);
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
INSERT INTO "consent_used" VALUES('GSUWRB5K',1,1,0);
INSERT INTO "consent_used" VALUES('GSUWRB5K',1,2,1);
COMMIT;
