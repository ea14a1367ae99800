// What the tags of a bibliography stand for. The columns keep their tags, which recipes and commands use.
import { best } from "../../../util/arrays";
import type { ReadOptions } from "../../../model/recipe";

const namesIn = (text: string) =>
  new Map(text.split(/;\s*/).map((entry) => [entry.slice(0, entry.indexOf(" ")), entry.slice(entry.indexOf(" ") + 1)]));

const WEB_OF_SCIENCE = `AR Article number; AU Authors, abbreviated; BA Book authors; BE Editors; BF Book authors in full;
  BN ISBN; BS Book series subtitle; C1 Author addresses; CA Group authors; CL Conference location; CT Conference title;
  CY Conference date; D2 Book DOI; DA Date of export; DL DOI link; EA Early access date; ED Editors’ names; EI Electronic ISSN;
  EM Email addresses; EY Early access year; FP Preferred funder names; FU Funders and grants; FX Funding text;
  GA Document delivery number; GP Book group authors; HC Highly cited; HO Conference host; HP Hot paper; ID Keywords Plus;
  IS Issue; J9 Source abbreviation; JI ISO source abbreviation; LA Language; MA Meeting abstract; NR Number of references;
  OA Open access; OI ORCID identifiers; P2 Number of chapters; PA Publisher address; PD Publication date; PG Number of pages;
  PI Publisher city; PM PubMed ID; PN Part number; PT Publication type; PU Publisher; RI Researcher IDs; RP Reprint address;
  SC Research areas; SE Book series; SI Special issue; SN ISSN; SP Conference sponsors; SU Supplement;
  U1 Uses in the last 180 days; U2 Uses since 2013; WC Subject categories; WE Citation index; Z9 Citations in all databases`;

const RIS = `A2 Secondary authors; A3 Tertiary authors; A4 Subsidiary authors; AD Author addresses; AN Accession number;
  AV Availability; BT Book title; C1 Custom field 1; C2 Custom field 2; C3 Custom field 3; C4 Custom field 4; C5 Custom field 5;
  C6 Custom field 6; C7 Article number; C8 Custom field 8; CN Call number; CY Place of publication; DA Date; DB Database;
  DP Database provider; ED Editors; ET Edition; ID Reference ID; IS Issue; J1 Journal abbreviation 1; J2 Alternative title;
  JA Journal abbreviation; JO Journal name; L1 File attachments; L2 Link to the full text; L3 Related records; L4 Images;
  LA Language; LB Label; M1 Number; M3 Type of work; N1 Notes; N2 Second abstract; NV Number of volumes;
  OP Original publication; PB Publisher; RN Research notes; RP Reprint status; SE Section; SN ISSN or ISBN; ST Short title;
  T1 Primary title; T2 Secondary title; T3 Series title; TT Translated title; U1 User field 1; U2 User field 2;
  U3 User field 3; U4 User field 4; U5 User field 5; UR Web address; Y1 Primary date; Y2 Date of access`;

const MEDLINE = `AD Affiliations; AU Authors, abbreviated; AUID Author identifiers; CI Copyright; CIN Comment in;
  COIS Conflicts of interest; CON Comment on; CRDT Date created; CRI Corrected and republished in; CTI Collection title;
  DCOM Date completed; DEP Date of electronic publication; ED Editors; EDAT Date added to PubMed; EFR Erratum for;
  EIN Erratum in; FED Editors in full; FIR Investigators in full; GN General note; GR Grants; IP Issue; IR Investigators;
  IS ISSN; ISBN ISBN; JID Journal ID; LA Language; LR Date last revised; MHDA Date of MeSH headings; MID Manuscript ID;
  OAB Other abstract; OABL Language of the other abstract; OID Other ID; OTO Owner of other terms; OWN Owner;
  PB Publisher; PHST Publication history; PL Place of publication; PMC PubMed Central ID; PMCR PubMed Central release;
  PST Publication status; RF Number of references; RIN Retraction in; RN Registry numbers; SB Subset;
  SI Secondary source ID; SO Source citation; STAT Status; TA Journal abbreviation; TT Transliterated title; UOF Update of`;

const END_NOTE = `%6 Number of volumes; %7 Edition; %8 Date; %9 Type of work; %+ Author addresses; %@ ISSN or ISBN;
  %! Short title; %> Link to the PDF; %~ Database; %B Secondary title; %C Place of publication; %E Editors; %F Label;
  %G Language; %I Publisher; %L Call number; %M Accession number; %N Issue; %O Alternative title; %S Series title;
  %U Web address; %W Database provider; %Y Series editors; %Z Notes`;

/** The names of the tags among these files' headers. The kinds share some tags, so each file takes the kind that names most. */
export function fieldNamesOf(files: readonly { options: ReadOptions; headers: readonly string[] }[]) {
  const names = new Map<string, string>();
  for (const { headers } of files.filter(({ options }) => options.format === "bibliography")) {
    const named = [RIS, WEB_OF_SCIENCE, MEDLINE, END_NOTE].map((kind) =>
      [...namesIn(kind)].filter(([tag]) => headers.includes(tag)),
    );
    for (const [tag, name] of best(named, ({ length }) => length)!) if (!names.has(tag)) names.set(tag, name);
  }
  return names;
}
