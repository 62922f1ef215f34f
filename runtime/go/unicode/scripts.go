// The most widely used scripts, in the form that RangeTable describes.
//
// Derived from the Unicode Character Database, version 17.0.0,
// © Unicode, Inc., under the Unicode License (https://www.unicode.org/license.txt).

package unicode

var (
	Arabic     = &RangeTable{arabicEdges}
	Armenian   = &RangeTable{armenianEdges}
	Bengali    = &RangeTable{bengaliEdges}
	Cyrillic   = &RangeTable{cyrillicEdges}
	Devanagari = &RangeTable{devanagariEdges}
	Georgian   = &RangeTable{georgianEdges}
	Greek      = &RangeTable{greekEdges}
	Han        = &RangeTable{hanEdges}
	Hangul     = &RangeTable{hangulEdges}
	Hebrew     = &RangeTable{hebrewEdges}
	Hiragana   = &RangeTable{hiraganaEdges}
	Katakana   = &RangeTable{katakanaEdges}
	Latin      = &RangeTable{latinEdges}
	Tamil      = &RangeTable{tamilEdges}
	Thai       = &RangeTable{thaiEdges}
)

const arabicEdges = "" +
	"016o016t016u01700171017f017g017j017k018g018h018r0192019s019t01ct01cu01ds01g001hc01o001oy01p301r6" +
	"01r701s01dn41e0u1e0w1e4w1e5s1e681e9c1e9h1e9i1ed91heo1hfj1hhe1hhk1hhs1hi11hiy1hj42pkw2pl02pl12pls" +
	"2plt2plv2plw2plx2plz2pm02pm12pmb2pmc2pmg2pmh2pmi2pmj2pmk2pmq2pmr2pmv2pmw2pmx2pmy2pmz2pn02pn12pn4" +
	"2pn52pn72pn82pn92pnb2pnc2pnd2pne2pnf2png2pnh2pni2pnj2pnk2pnl2pnn2pno2pnp2pnr2pnv2pnw2po32po42po8" +
	"2po92pod2poe2pof2pog2poq2por2pp82ppd2ppg2pph2ppm2ppn2pq42prk2prm"

const armenianEdges = "010x011z0121013f013h013k1dlf1dlk"

const bengaliEdges = "" +
	"01vk01vo01vp01vx01vz01w101w301wp01wq01wx01wy01wz01x201x601x801xh01xj01xl01xn01xr01xz01y001y401y6" +
	"01y701yc01ye01z3"

const cyrillicEdges = "00sg00w500w7010w05mo05mz05rf05rg05tk05tl092809340wu80www1e7i1e7k2muo2mwe2mxb2mxc"

const devanagariEdges = "01s001u901ud01us01uu01vk0xcw0xds1jwg1jwq"

const georgianEdges = "03a803ba03bb03bc03bh03bi03bk03cr03cs03cw05n405ob05od05og08w008x208x308x408x908xa"

const greekEdges = "" +
	"00og00ok00ol00oo00oq00ou00ov00ow00p000p100p200p300p400p700p800p900pa00pu00pv00rm00s000sg05ra05rf" +
	"05st05sy05t205t705vj05vk064g06520654065a065c066e066g066m066o066w066x066y066z0670067106720673067y" +
	"0680069h069i069x069y06ac06ae06ak06al06b406b606b906ba06bj06jq06jr0xut0xuu1etc1evj1ew01ew12k1s2k3q"

const hanEdges = "" +
	"096o097e097f099w09a809g609hh09hi09hj09hk09i909ii09iw09j00a9s0fcw0feo0vls1d6o1dgu1dgw1dju20o220o4" +
	"20og20on2t4w3q3k3q4g3ti63ti83xym3xyo43q943qo447y464g46ji47pc4bij4bio4i2i"

const hangulEdges = "" +
	"03cw03k009im09io09pt09sf09vk09wf09y809z30xgg0xh90xz416lg16ls16mf16mj16nw1ehs1ein1eiq1eiw1eiy1ej4" +
	"1ej61ejc1eje1ejh"

const hebrewEdges = "013l0154015c01630167016d1dlp1dmf1dmg1dml1dmm1dmn1dmo1dmq1dmr1dmt1dmu1dn4"

const hiraganaEdges = "09j509lj09lp09ls2dc12dk02dki2dkj2dlc2dlf2qdc2qdd"

const katakanaEdges = "" +
	"09lt09ob09od09og09v409vk0a1c0a2n0a2o0a541eg61egg1egh1ehq2dbk2dbo2dbp2dbw2dbx2dbz2dc02dc12dk02dk3" +
	"2dlh2dli2dlw2dm0"

const latinEdges = "" +
	"001t002j002p003f004q004r00560057005c005z0060006v006w00jd00kg00kl05q805ra05rg05st05sy05t205t705tk" +
	"05tl05vj05xc064g06ep06eq06f306f406fk06fx06ju06jw06k206k306ku06kv06lc06mh08rk08sg0x0i0x3c0x3f0x5p" +
	"0x690x6o0xtc0xuj0xuk0xut0xuu0xuy1dkw1dl31ee91eez1ef51efv1g1s1g1y1g1z1g351g361g3f2mm82mn32mn92mnf"

const tamilEdges = "" +
	"029u029w029x02a302a602a902aa02ae02ah02aj02ak02al02am02ao02ar02at02aw02az02b202be02bi02bn02bq02bt" +
	"02bu02by02c002c102c702c802cm02d71ku81kvm1kvz1kw0"

const thaiEdges = "02rl02t702tc02u4"
