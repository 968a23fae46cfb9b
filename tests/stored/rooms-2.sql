BEGIN TRANSACTION;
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
INSERT INTO "consent_ballots" VALUES('MP38GYJ4',1,'04d0a215783875e65b394ffdc500cb525af10df0615e302e161ab37498b42d9b',1,'paper','{"places": [1, 2], "line": 1, "group": "", "notes": ["", ""]}');
INSERT INTO "consent_ballots" VALUES('MP38GYJ4',1,'181b7e5ac305e428dd34bdf3f0d483b309f1e057fd629e4106996c6382e37947',1,'phone','{"places": [1, 2], "line": 1, "group": "IT", "notes": ["", "decaf"]}');
INSERT INTO "consent_ballots" VALUES('MP38GYJ4',2,'d020d8da3290a445f55bd8c2d6bf332f3378e94e29e483436a9e13455eb99e0a',2,'phone','{"places": [2, 1], "line": 2, "group": "", "notes": ["", ""]}');
INSERT INTO "consent_ballots" VALUES('MP38GYJ4',3,'558f137c33e63b089942040ffa3f286f2b87d5a3dcac2a49e00ced3b44cdf98c',1,'paper','{"places": [1, 2], "line": 1, "group": "IT", "notes": ["", ""]}');
INSERT INTO "consent_ballots" VALUES('MP38GYJ4',3,'93f53417cd2795999ba2f0efcaa841298a665c8633ceb9726711ed7da7e9e038',1,'paper','{"places": [1, 2], "line": 1, "group": "IT", "notes": ["", ""]}');
INSERT INTO "consent_ballots" VALUES('MP38GYJ4',3,'e39bd9202b6bcb78f7a055aa6fe90d18a2e8f80aaa202cbe9d3df3351abdfb3f',2,'paper','{"places": [null, 1], "line": 1, "group": "", "notes": ["", ""]}');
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
	reached BOOLEAN NOT NULL, 
	PRIMARY KEY (code)
);
INSERT INTO "consent_rooms" VALUES('MP38GYJ4','07e46cc37223a7bd','5842f1698353a545922c14c1ccc7b9b74ef46fa0640058a330bfc6c9392f3256','0070839184badb84632830a5d0ce6413b07cd4b283ba360d35aa4d5dae708fb2','dvc','["IT"]',3,'open',1798770336,0);
CREATE TABLE consent_rounds (
	code VARCHAR(16) NOT NULL, 
	number INTEGER NOT NULL, 
	question TEXT NOT NULL, 
	options JSON NOT NULL, 
	shown_notes JSON NOT NULL, 
	PRIMARY KEY (code, number), 
	FOREIGN KEY(code) REFERENCES consent_rooms (code) ON DELETE CASCADE
);
INSERT INTO "consent_rounds" VALUES('MP38GYJ4',1,'Drinks?','["Tea", "Coffee"]','[0]');
INSERT INTO "consent_rounds" VALUES('MP38GYJ4',2,'Drinks?','["Tea", "Water"]','[]');
INSERT INTO "consent_rounds" VALUES('MP38GYJ4',3,'Drinks?','[{"name": "Green tea", "was": "Tea"}, "Water"]','[]');
CREATE TABLE consent_schema (
	version INTEGER NOT NULL, 
	PRIMARY KEY (version)
);
INSERT INTO "consent_schema" VALUES(2);
COMMIT;
