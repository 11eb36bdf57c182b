! The settings of a fit or a statistic.

subroutine options_new(self, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_default(self, c_options_new, stat, errmsg)
end subroutine

subroutine options_set_method(self, method, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: method
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_code(self, c_options_set_method, method, stat, errmsg)
end subroutine

subroutine options_set_level(self, level, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_real(self, c_options_set_level, level, stat, errmsg)
end subroutine

subroutine options_set_scope(self, scope, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: scope
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_code(self, c_options_set_scope, scope, stat, errmsg)
end subroutine

subroutine options_set_sigmas(self, sigmas, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: sigmas
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_real(self, c_options_set_sigmas, sigmas, stat, errmsg)
end subroutine

subroutine options_set_selection(self, selection, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: selection
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_code(self, c_options_set_selection, selection, stat, errmsg)
end subroutine

subroutine options_set_frame(self, frame, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: frame
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_code(self, c_options_set_frame, frame, stat, errmsg)
end subroutine

subroutine options_set_components(self, components, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: components
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_count(self, c_options_set_components, "components", components, stat, errmsg)
end subroutine

subroutine options_set_band(self, band, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: band
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_real(self, c_options_set_band, band, stat, errmsg)
end subroutine

subroutine options_set_repair(self, repair, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   logical, intent(in) :: repair
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_flag(self, c_options_set_repair, repair, stat, errmsg)
end subroutine

subroutine options_set_calibrate(self, calibrate, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   logical, intent(in) :: calibrate
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_flag(self, c_options_set_calibrate, calibrate, stat, errmsg)
end subroutine

subroutine options_set_subset_size(self, subset_size, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: subset_size
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_count(self, c_options_set_subset_size, "subset_size", subset_size, stat, errmsg)
end subroutine

subroutine options_set_volume_tolerance(self, volume_tolerance, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: volume_tolerance
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_real(self, c_options_set_volume_tolerance, volume_tolerance, stat, errmsg)
end subroutine

subroutine options_set_rank_tolerance(self, rank_tolerance, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: rank_tolerance
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_real(self, c_options_set_rank_tolerance, rank_tolerance, stat, errmsg)
end subroutine

subroutine options_set_seed(self, seed, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: seed
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (cannot_change(self, stat, errmsg)) return
   if (is_below(0, [seed], "seed", stat, errmsg)) return
   call report(c_options_set_seed(handle(self), int(seed, c_int64_t)), stat, errmsg)
end subroutine

subroutine options_set_simulations(self, simulations, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: simulations
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_count(self, c_options_set_simulations, "simulations", simulations, stat, errmsg)
end subroutine

subroutine options_set_confidence(self, confidence, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: confidence
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_real(self, c_options_set_confidence, confidence, stat, errmsg)
end subroutine

subroutine options_set_threads(self, threads, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: threads
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_count(self, c_options_set_threads, "threads", threads, stat, errmsg)
end subroutine

!> Without a callback, this removes the one that was set.
subroutine options_set_progress(self, callback, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   procedure(ellfit_progress_callback), optional :: callback
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_progress(self, callback, stat, errmsg)
end subroutine
