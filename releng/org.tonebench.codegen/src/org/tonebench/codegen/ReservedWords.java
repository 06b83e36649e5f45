package org.tonebench.codegen;

import java.util.Set;

/**
 * The keywords of the first release, which need quotes as the name of a plan, tone group or timing.
 * The list never grows: somebody's file may have any later keyword as such a name.
 */
final class ReservedWords {
  static final Set<String> ALL =
      Set.of(
          """
          EricssonPcs Model15B Model15R Model15T Model32 Tla853 accept access-code
          addressing after alert alert-beep alert-tone alerts alpha ani ani-at
          ani-beep ani-delay ani-id answer auto auto-calibrating auto-dial auto-page
          auto-scroll aux-common aux-follows-ptt backlight battery-saver baud
          because beep block break busy-input busy-lock-out busy-lockout busy-tone
          call call-limit capacity capcode carrier-control-timer channel
          channel-busy channels chirp code code-plan connect continuous-test
          cor-hold dcs de-emphasis decode default-talk-code diagonal dial dial-click
          dial-digit dial-gap dial-out dial-start-gap dial-tone did did-wink
          digit-gap digital-mode digits disconnect disconnect-tone display dtmf dual
          dual-address e-and-m emergency-button emergency-id encoder end end-to-end
          every expect extra-digit fast feed-digits first five-tone fixed
          fixed-stack flat floating format frames frequency front function gap
          gap-slack ge german golay ground-start grounded group group-call
          group-calls guard guard-reset hang-after-transmit hang-time hang-up
          hi-lo-beep high high-power home hsc id-interval ignored import individual
          interrupted-ringing interval invalid invalid-code inverted jumper key-up
          key-up-delay landline-security lead-in leading-digit line line-length
          local long-tone low low-level-microphone low-power make manual members
          memory-loss message message-overhead metro mobile-activity mobile-audio
          mobile-beep mobile-dialling mobile-id mobile-keys mobile-originate
          mobile-ringing mobile-security mobile-talks monitor monitor-button
          motorola nec needs-guard no no-connect nobody none normal normally-closed
          normally-open numeric off on one-way originate p25 page page-beep
          page-beep-loud pager pages pause pbx pbx-loop phone-audio placement
          plectron pocsag polarity power power-up pre-emphasis preamble prefix
          preset press priority-1 priority-2 priority-beep program-exit program-mode
          programming ptt-common pulse quick-beep quick-call reach receive-guard
          receive-only received reorder repeat reprogram ric-slots ringing rings
          rings-before-answer scan scenario search-bits second second-address
          second-ptt security-code selected selective selector-level serial
          serial-number service-block single siren sleep slot slots slow squelch
          squelch-tail-elimination stack stack-gap standard start station-id ste
          strap strapped substitute substitution super-group symbols system table
          tail talk talk-around talk-code talk-off talk-time talkback terminal-baud
          time-out timing to tolerance toll-refused toll-restrict tone-filter
          tone-group tone-length tone-share tones transmit transmit-guard
          transmit-on triple-beep two-tone two-way universal unkey valid vibrate
          vocoder wait warble warm-up warning-beep warning-beeps watts wink within
          wrong-security-code x-tone
          """
              .split("\\s+"));

  private ReservedWords() {}
}
