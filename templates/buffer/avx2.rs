//! Sorts 32 bytes into classes at once. Not every x86-64 processor can, so that is asked at run time.

extern crate std;

use core::arch::x86_64 as arch;

use super::bitmaps::{self, Class, Classes, Sorted, WINDOW};
use super::job::Job;
use super::step::Buffered;
use super::swept::Swept;

/// The proof that this processor has AVX2, and the bit instructions that came with it.
#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    #[inline]
    pub fn detect() -> Option<Avx2> {
        use std::arch::is_x86_feature_detected as has;
        (has!("avx2") && has!("bmi1") && has!("bmi2") && has!("lzcnt") && has!("pclmulqdq"))
            .then_some(Avx2(()))
    }

    /// [`bitmaps::sweep`], compiled for such a processor.
    #[inline(always)]
    pub fn sweep(self, automaton: impl Swept, job: &mut Job<'_, impl Buffered>) {
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,pclmulqdq")]
        unsafe fn wide<V>(work: impl FnOnce() -> V) -> V {
            work()
        }
        // SAFETY: only `detect` makes an `Avx2`.
        unsafe {
            wide(
                #[inline(always)]
                move || {
                    job.sweep(
                        automaton.tables().numbering(),
                        #[inline(always)]
                        |sink| {
                            bitmaps::sweep(
                                (automaton, automaton.bitmaps()),
                                #[inline(always)]
                                |bytes: &_| self.classify(bytes, &automaton.bitmaps().classes),
                                sink,
                            )
                        },
                    )
                },
            )
        }
    }

    /// Sorts the bytes of a window.
    #[inline(always)]
    pub fn classify(self, bytes: &[u8; WINDOW], classes: &Classes<Class>) -> Sorted {
        let members = classes.map(
            #[inline(always)]
            |class| {
                let like_others = self.like_others(bytes, 0, class.rows)
                    | self.like_others(bytes, 1, class.rows) << 32;
                if class.has_others {
                    like_others
                } else {
                    !like_others
                }
            },
        );
        let has_quotes = classes.quotes.rows != [0; 16];
        (members, if has_quotes { self.parities(members.quotes) } else { 0 })
    }

    /// For each bit, whether an odd number of those up to it are set. Multiplying by ones with no carry
    /// adds them all up.
    #[inline(always)]
    fn parities(self, bits: u64) -> u64 {
        // SAFETY: only `detect` makes an `Avx2`.
        unsafe {
            let (bits, ones) = (arch::_mm_cvtsi64_si128(bits as i64), arch::_mm_set1_epi8(-1));
            arch::_mm_cvtsi128_si64(arch::_mm_clmulepi64_si128(bits, ones, 0)) as u64
        }
    }

    /// For one half of a window, the bytes that a class treats as it does those that are not ASCII.
    #[inline(always)]
    fn like_others(self, bytes: &[u8; WINDOW], half: usize, rows: [u8; 16]) -> u64 {
        const BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0];
        let half = &bytes[32 * half..][..32];
        // SAFETY: only `detect` makes an `Avx2`, and each load reads one whole array or slice.
        unsafe {
            let bytes = arch::_mm256_loadu_si256(half.as_ptr().cast());
            let bits =
                arch::_mm256_broadcastsi128_si256(arch::_mm_loadu_si128(BITS.as_ptr().cast()));
            let rows =
                arch::_mm256_broadcastsi128_si256(arch::_mm_loadu_si128(rows.as_ptr().cast()));
            let highs = arch::_mm256_and_si256(
                arch::_mm256_srli_epi16(bytes, 4),
                arch::_mm256_set1_epi8(15),
            );
            let (row, bit) =
                (arch::_mm256_shuffle_epi8(rows, bytes), arch::_mm256_shuffle_epi8(bits, highs));
            let is_clear = arch::_mm256_cmpeq_epi8(
                arch::_mm256_and_si256(row, bit),
                arch::_mm256_setzero_si256(),
            );
            u64::from(arch::_mm256_movemask_epi8(is_clear) as u32)
        }
    }
}
