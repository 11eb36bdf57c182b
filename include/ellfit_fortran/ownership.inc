! Taking, lending and releasing handles.

function traits_of(self) result(found)
   class(object), intent(in) :: self
   type(traits) :: found

   select type (self)
   class is (ellfit_sample)
      found = traits("ellfit_sample", c_sample_clone, c_sample_free)
   class is (ellfit_table_options)
      found = traits("ellfit_table_options", c_table_options_clone, c_table_options_free, &
                     c_table_options_set_progress)
   class is (ellfit_options)
      found = traits("ellfit_options", c_options_clone, c_options_free, c_options_set_progress)
   class is (ellfit_result)
      found = traits("ellfit_result", c_result_clone, c_result_free)
   class is (ellfit_plane)
      found = traits("ellfit_plane", c_plane_clone, c_plane_free)
   class is (ellfit_ellipsoid)
      found = traits("ellfit_ellipsoid", c_ellipsoid_clone, c_ellipsoid_free)
   class is (ellfit_normality)
      found = traits("ellfit_normality", c_normality_clone, c_normality_free)
   class is (ellfit_intervals)
      found = traits("ellfit_intervals", c_intervals_clone, c_intervals_free)
   end select
end function

!> Absent options are NULL.
type(c_ptr) function handle(self)
   class(object), intent(in), optional :: self

   handle = c_null_ptr
   if (present(self)) handle = self%cell%content%handle
end function

!> In OpenMP's PRIVATE copy of an object, gfortran initialises nothing but the keeper.
pure logical function is_empty(self)
   class(object), intent(in) :: self

   is_empty = .true.
   if (allocated(self%keeper)) is_empty = .not. associated(self%cell)
end function

!> Fails unless the object can be used. Absent options can.
logical function is_missing(self, stat, errmsg)
   class(object), intent(in), optional :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(traits) :: own

   is_missing = .false.
   if (present(stat)) stat = ELLFIT_OK
   if (.not. present(self)) return
   if (.not. is_empty(self)) then
      if (self%generation == self%cell%generation) return
   end if

   is_missing = .true.
   own = traits_of(self)
   if (is_empty(self)) then
      call fail(ELLFIT_ERROR_NULL_POINTER, "this "//trim(own%name)//" was never made, or was freed", &
                stat, errmsg)
   else
      call fail(ELLFIT_ERROR_NULL_POINTER, "this "//trim(own%name)//" is a loan, and its original was "// &
                "changed or freed; copy each object by an assignment of its own, with assignment(=) "// &
                "imported from the module", stat, errmsg)
   end if
end function

!> Readies an object for a setter. A change must not show through between a loan and its original.
logical function cannot_change(self, stat, errmsg)
   class(object), intent(inout) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(content) :: copy

   cannot_change = is_missing(self, stat, errmsg)
   if (cannot_change) return
   if (owns_cell(self%keeper)) then
      call end_loans(self)
   else
      copy = self%cell%content
      cannot_change = failed(self%cell%traits%clone(handle(self), copy%handle), stat, errmsg)
      if (.not. cannot_change) call take(self, copy)
   end if
end function

!> Ends a C call that makes a handle: on success, `made` replaces what the object held.
subroutine adopt(self, status, made, stat, errmsg)
   class(object), intent(inout) :: self
   integer(c_int32_t), intent(in) :: status
   type(c_ptr), intent(in) :: made
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (.not. failed(status, stat, errmsg)) call take(self, content(made))
end subroutine

!> The keeper is never replaced: during `a = a`, gfortran holds a second pointer to it.
impure elemental subroutine take(self, new)
   class(object), intent(inout) :: self
   type(content), intent(in) :: new

   if (allocated(self%keeper)) call retire_cell(self%keeper)
   self%cell => null()
   if (.not. c_associated(new%handle)) return

   if (.not. allocated(self%keeper)) allocate (self%keeper)
   call claim_cell(self%keeper)
   self%cell => self%keeper%cell
   self%cell%content = new
   self%cell%traits = traits_of(self)
   self%generation = self%cell%generation
   if (associated(new%progress)) call connect_progress(self%cell)
end subroutine

subroutine end_loans(self)
   class(object), intent(inout) :: self

   self%cell%generation = self%cell%generation + 1
   self%generation = self%cell%generation
end subroutine

!> Releases the object now. It is harmless on one that was freed already, or never made.
impure elemental subroutine object_free(self)
   class(object), intent(inout) :: self

   if (allocated(self%keeper)) deallocate (self%keeper)
   self%cell => null()
end subroutine

logical function owns_cell(self)
   type(keeper), intent(in), target :: self

   owns_cell = .false.
   if (.not. associated(self%cell)) return
   call lock_spare_cells()
   owns_cell = c_associated(self%cell%keeper, c_loc(self))
   call unlock_spare_cells()
end function

subroutine claim_cell(self)
   type(keeper), intent(inout), target :: self

   call lock_spare_cells()
   if (.not. associated(spare_cells)) allocate (spare_cells)
   self%cell => spare_cells
   spare_cells => self%cell%next_spare
   self%cell%next_spare => null()
   self%cell%keeper = c_loc(self)
   call unlock_spare_cells()
end subroutine

impure elemental subroutine retire_cell(self)
   type(keeper), intent(inout), target :: self

   if (owns_cell(self)) then
      call self%cell%traits%free(self%cell%content%handle)
      call lock_spare_cells()
      self%cell%content = content()
      self%cell%generation = self%cell%generation + 1
      self%cell%keeper = c_null_ptr
      self%cell%next_spare => spare_cells
      spare_cells => self%cell
      call unlock_spare_cells()
   end if
   self%cell => null()
end subroutine

subroutine lock_spare_cells()
   if (pthread_mutex_lock(c_loc(spare_cells_mutex)) /= 0) call halt("a mutex could not be locked")
end subroutine

subroutine unlock_spare_cells()
   if (pthread_mutex_unlock(c_loc(spare_cells_mutex)) /= 0) call halt("a mutex could not be unlocked")
end subroutine
