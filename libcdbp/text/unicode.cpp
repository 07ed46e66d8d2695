#include "text/unicode.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <unordered_map>

#include "text/encoding.hpp"

namespace cdbp::io {
namespace {

struct Accent {
  char16_t mark;
  std::u16string_view pairs;  // each letter with the mark, then without it
};

// Unicode's canonical decompositions, which never change.
constexpr std::array<Accent, 27> accents{{
    {0x0300, u"ÀAÈEÌIÒOÙUàaèeìiòoùuǛÜǜüǸNǹnЀЕЍИѐеѝиḔĒḕēṐŌṑōẀWẁwẦÂầâẰĂằăỀÊềêỒÔồôỜƠờơỪƯừưỲYỳy"},
    {0x0301,
     u"ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzǗÜǘüǴGǵgǺÅǻåǼÆǽæǾØǿøΆΑΈΕΉΗΊΙΌΟΎΥ"
     u"ΏΩΐϊάαέεήηίιΰϋόούυώωЃГЌКѓгќкḈÇḉçḖĒḗēḮÏḯïḰKḱkḾMḿmṌÕṍõṒŌṓōṔPṕpṸŨṹũẂWẃwẤÂấâẮĂắăẾÊếê"
     u"ỐÔốôỚƠớơỨƯứư"},
    {0x0302, u"ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷyẐZẑzẬẠậạỆẸệẹỘỌộọ"},
    {0x0303, u"ÃAÑNÕOãañnõoĨIĩiŨUũuṼVṽvẪÂẫâẴĂẵăẼEẽeỄÊễêỖÔỗôỠƠỡơỮƯữưỸYỹy"},
    {0x0304, u"ĀAāaĒEēeĪIīiŌOōoŪUūuǕÜǖüǞÄǟäǠȦǡȧǢÆǣæǬǪǭǫȪÖȫöȬÕȭõȰȮȱȯȲYȳyӢИӣиӮУӯуḠGḡgḸḶḹḷṜṚṝṛ"},
    {0x0306, u"ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭuЎУЙИйиўуӁЖӂжӐАӑаӖЕӗеḜȨḝȩẶẠặạ"},
    {0x0307,
     u"ĊCċcĖEėeĠGġgİIŻZżzȦAȧaȮOȯoḂBḃbḊDḋdḞFḟfḢHḣhṀMṁmṄNṅnṖPṗpṘRṙrṠSṡsṤŚṥśṦŠṧšṨṢṩṣṪTṫtẆW"
     u"ẇwẊXẋxẎYẏyẛſ"},
    {0x0308,
     u"ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYΪΙΫΥϊιϋυЁЕЇІёеїіӒАӓаӚӘӛәӜЖӝжӞЗӟзӤИӥиӦОӧоӪӨӫөӬЭӭэӰУӱуӴЧӵч"
     u"ӸЫӹыḦHḧhṎÕṏõṺŪṻūẄWẅwẌXẍxẗt"},
    {0x0309, u"ẢAảaẨÂẩâẲĂẳăẺEẻeỂÊểêỈIỉiỎOỏoỔÔổôỞƠởơỦUủuỬƯửưỶYỷy"},
    {0x030A, u"ÅAåaŮUůuẘwẙy"},
    {0x030B, u"ŐOőoŰUűuӲУӳу"},
    {0x030C, u"ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžzǍAǎaǏIǐiǑOǒoǓUǔuǙÜǚüǦGǧgǨKǩkǮƷǯʒǰjȞHȟh"},
    {0x030F, u"ȀAȁaȄEȅeȈIȉiȌOȍoȐRȑrȔUȕuѶѴѷѵ"},
    {0x0311, u"ȂAȃaȆEȇeȊIȋiȎOȏoȒRȓrȖUȗu"},
    {0x031B, u"ƠOơoƯUưu"},
    {0x0323,
     u"ḄBḅbḌDḍdḤHḥhḲKḳkḶLḷlṂMṃmṆNṇnṚRṛrṢSṣsṬTṭtṾVṿvẈWẉwẒZẓzẠAạaẸEẹeỊIịiỌOọoỢƠợơỤUụuỰƯựư"
     u"ỴYỵy"},
    {0x0324, u"ṲUṳu"},
    {0x0325, u"ḀAḁa"},
    {0x0326, u"ȘSșsȚTțt"},
    {0x0327, u"ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţtȨEȩeḐDḑdḨHḩh"},
    {0x0328, u"ĄAąaĘEęeĮIįiŲUųuǪOǫo"},
    {0x032D, u"ḒDḓdḘEḙeḼLḽlṊNṋnṰTṱtṶUṷu"},
    {0x032E, u"ḪHḫh"},
    {0x0330, u"ḚEḛeḬIḭiṴUṵu"},
    {0x0331, u"ḆBḇbḎDḏdḴKḵkḺLḻlṈNṉnṞRṟrṮTṯtẔZẕzẖh"},
    {0x3099,
     u"がかぎきぐくげけごこざさじしずすぜせぞそだたぢちづつでてどとばはびひぶふべへぼほ"
     u"ゔうゞゝガカギキグクゲケゴコザサジシズスゼセゾソダタヂチヅツデテドトバハビヒブフ"
     u"ベヘボホヴウヷワヸヰヹヱヺヲヾヽ"},
    {0x309A, u"ぱはぴひぷふぺへぽほパハピヒプフペヘポホ"},
}};

struct Parts {
  std::uint32_t letter;
  std::uint32_t mark;
};

const std::unordered_map<std::uint32_t, Parts> &accented_letters() {
  static const auto letters = [] {
    std::unordered_map<std::uint32_t, Parts> all;
    for (const auto &[mark, pairs] : accents) {
      for (std::size_t at = 0; at < pairs.size(); at += 2) {
        all[pairs[at]] = {pairs[at + 1], mark};
      }
    }
    return all;
  }();
  return letters;
}

bool within(std::uint32_t code, std::uint32_t first, std::uint32_t last) {
  return code >= first && code <= last;
}
bool is_full_width(std::uint32_t code) {
  return within(code, 0xFF01, 0xFF5E);
}
bool is_other_space(std::uint32_t code) {
  return code == 0xA0 || within(code, 0x2000, 0x200A) || code == 0x202F || code == 0x3000;
}
// The joiners are left out, since they change how a word or an emoji reads.
bool is_invisible(std::uint32_t code) {
  return code == 0xAD || code == 0x200B || within(code, 0x200E, 0x200F) ||
         within(code, 0x202A, 0x202E) || code == 0x2060 || code == 0xFEFF;
}
bool is_letter_part(std::uint32_t code) {
  return within(code, 0x300, 0x36F) || within(code, 0x1100, 0x11FF) || within(code, 0x3099, 0x309A);
}

std::uint32_t take_character(std::string_view &text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto ones = static_cast<std::size_t>(std::countl_one(lead));
  const std::size_t size = std::clamp<std::size_t>(ones, 1, text.size());
  std::uint32_t code = lead & (0x7FU >> ones);
  for (const char byte : text.substr(1, size - 1)) {
    code = code << 6 | static_cast<std::uint32_t>(byte & 0x3F);
  }
  text.remove_prefix(size);
  return code;
}

void append_apart(Bytes &out, std::uint32_t code) {
  if (within(code, 0xAC00, 0xD7A3)) {
    // A Hangul syllable is one of 19 starts, 21 vowels and 28 ends, the first of which is none.
    const std::uint32_t syllable = code - 0xAC00;
    append_utf8(out, 0x1100 + syllable / (21 * 28));
    append_utf8(out, 0x1161 + syllable / 28 % 21);
    if (syllable % 28 != 0) {
      append_utf8(out, 0x11A7 + syllable % 28);
    }
    return;
  }
  const auto &letters = accented_letters();
  std::u32string marks;
  for (auto found = letters.find(code); found != letters.end(); found = letters.find(code)) {
    code = found->second.letter;
    marks.push_back(found->second.mark);
  }
  append_utf8(out, code);
  std::for_each(marks.rbegin(), marks.rend(), [&out](char32_t mark) { append_utf8(out, mark); });
}

}  // namespace

std::string folded(std::string_view text) {
  Bytes out;
  std::size_t kept = 0;  // other spaces count only inside the text
  while (!text.empty()) {
    const std::uint32_t code = take_character(text);
    if (is_other_space(code)) {
      out.resize(out.empty() ? 0 : out.size() + 1, ' ');
    } else if (!is_invisible(code)) {
      append_apart(out, is_full_width(code) ? code - 0xFF01 + '!' : code);
      kept = out.size();
    }
  }
  return {out.begin(), out.begin() + static_cast<std::ptrdiff_t>(kept)};
}

bool has_variant_character(std::string_view text) {
  while (!text.empty()) {
    const std::uint32_t code = take_character(text);
    if (code >= 0xA0 && (is_letter_part(code) || is_full_width(code) || is_other_space(code) ||
                         is_invisible(code))) {
      return true;
    }
  }
  return false;
}

}  // namespace cdbp::io
